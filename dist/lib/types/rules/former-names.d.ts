import { type Change } from '../diff/change.js';
import type { RuleId } from './finding.js';
/** What a waiver that was written for release 0.1 may call a change, where that release gave the place another type. */
export interface FormerNames {
    readonly rules: readonly RuleId[];
    readonly columns: readonly string[];
    /** As `file#pointer`. */
    readonly causes: readonly string[];
}
export declare function formerNamesOf(change: Change): FormerNames;
