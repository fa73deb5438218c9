import type { UnresolvedUse } from '../rules/finding.js';
import { DriftError } from '../support/errors.js';
import type { Resolved } from './catalog.js';
import type { ColumnUse } from './effects.js';
import type { Plan } from './queries/plan.js';
import type { OpenedFile } from './reach.js';
import type { Watch } from './watch.js';
import type { WatchedTable } from './watched-table.js';
export interface Account {
    /** By file. */
    readonly mentions: ReadonlyMap<OpenedFile, readonly ColumnUse[]>;
    readonly unresolvedUses: ReadonlyMap<Watch, readonly UnresolvedUse[]>;
}
/** Accounts for each place that names a watched table, or what carries its columns on, and is not resolved. */
export declare function accountFor(files: readonly OpenedFile[], results: ReadonlyMap<Plan, Resolved | DriftError>, tables: readonly WatchedTable[]): Account;
