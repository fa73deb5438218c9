import type { RuleId } from './finding.js';
/** How to rename or retype a field without breaking a query. */
export declare const SAFE_ORDER: readonly string[];
export declare function hasSafeOrder(rule: RuleId): boolean;
