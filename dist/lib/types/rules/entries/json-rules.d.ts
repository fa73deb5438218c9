import type { JsonChange } from '../../diff/change.js';
import { type Rules } from './rule.js';
export declare function pathOf({ path }: Pick<JsonChange, 'path'>): string;
export declare const JSON_RULES: Rules<'fallback-shape-changed' | 'hint-ignored' | 'pin-mismatch'>;
