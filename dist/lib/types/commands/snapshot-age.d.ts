import type { Revision } from '../documents/revisions/revision.js';
import type { Schema } from '../project/inventory/schema.js';
import type { Sides } from '../project/sides/sides.js';
import type { Snapshots } from '../project/tables/snapshots.js';
import type { TableNames } from '../project/tables/table-names.js';
import type { CheckRequest } from './check/check.js';
import type { History } from './history.js';
import type { Survey } from './list/survey.js';
/** Where a side stands in its repository's past. */
export interface SidePast {
    readonly history: History;
    /** The commit of the side, or the one that its work tree stands on. */
    readonly commit: string;
    /** The schemas of an earlier commit, by today's config. */
    surveyAt(revision: Revision): Promise<Survey>;
}
/**
 * A snapshot that only lacks columns which were added since it was committed is behind, and the table has them by now.
 * This gives it those columns, and gives a notice for each such snapshot.
 */
export declare function catchUp(snapshots: Snapshots, schemas: readonly Schema[], names: TableNames, past: SidePast | undefined): Promise<string[]>;
export declare function pastOf(sides: Sides, request: Omit<CheckRequest, 'base' | 'head'>, commit: string): SidePast | undefined;
