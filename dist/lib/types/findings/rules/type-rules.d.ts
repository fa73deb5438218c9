import type { Retyping } from '../../changes/change.js';
import { type Rules } from './rule.js';
export declare const TYPE_RULES: Rules<Retyping | 'fallback-shape-changed'>;
