import { type Rules } from './rule.js';
export declare const HIDDEN_RULES: Rules<'fallback-shape-changed' | 'pin-mismatch'>;
