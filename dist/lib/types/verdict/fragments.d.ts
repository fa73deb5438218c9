import type { Change } from '../diff/change.js';
import type { Fragments } from '../project/tables/fragments.js';
import type { Finding } from '../rules/finding.js';
import type { DraftFinding } from './decide.js';
/** The breaks in fragments that harm none of the schemas which use them, though one of those has the column. */
export declare function findHarmlessBreaks(drafts: readonly DraftFinding[], fragments: Fragments): Set<DraftFinding>;
export declare function softened(finding: Finding, file: string): Finding;
/** The schemas that declare a column, as `file#pointer` on each side. A fragment and its users have these in common. */
export declare function declarationsOf(change: Change): string[];
