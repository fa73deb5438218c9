import { type Rules } from './rule.js';
export declare const HINT_RULES: Rules<'hint-ignored'>;
