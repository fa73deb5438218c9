import { type Rules } from './rule.js';
export declare const JSON_RULES: Rules<'fallback-shape-changed' | 'hint-ignored' | 'pin-mismatch'>;
