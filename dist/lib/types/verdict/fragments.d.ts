import type { Change } from '../diff/change.js';
import type { Fragments } from '../project/tables/fragments.js';
import type { DraftFinding } from './draft.js';
/** The breaks in fragments that harm none of the schemas which use them, though one of those has the column. */
export declare function findHarmlessBreaks(drafts: readonly DraftFinding[], fragments: Fragments): Set<DraftFinding>;
/** The schemas that declare a column, as `file#pointer` on each side. A fragment and its users have these in common. */
export declare function declarationsOf(change: Change): string[];
