import { type Rules } from './rule.js';
export declare const REFERENCE_RULES: Rules<'ref-broken' | 'ref-unresolved'>;
