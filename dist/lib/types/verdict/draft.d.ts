import type { Change } from '../diff/change.js';
import type { SparkType } from '../mapping/spark/types.js';
import type { Policy } from '../project/config/config.js';
import type { Pair } from '../project/pairing/pairer.js';
import type { Tables } from '../project/tables/tables.js';
import type { QueryEvidence } from '../readers/evidence.js';
import type { Watch } from '../readers/watch.js';
import type { Finding } from '../rules/finding.js';
import type { FormerNames } from '../rules/former-names.js';
/** A finding that has no verdict yet. The types of its schema are freed by then, so it keeps what the verdict needs of them. */
export interface DraftFinding {
    readonly pair: Pair;
    readonly finding: Finding;
    /** For a break: the schemas that declare its column. */
    readonly declarations: readonly string[];
    /** Undefined when no waiver could apply. */
    readonly former: FormerNames | undefined;
    /** For a finding whose readers are wanted. */
    readonly watch: Watch | undefined;
    /** No type shows it, so it is a finding only if a query is concerned. */
    readonly needsReader: boolean;
    /** What the search found, once it has run. */
    readonly queries?: QueryEvidence | undefined;
    /** It takes a field away, and moves its values nowhere. */
    readonly isRemoval: boolean;
    /** No migration takes the old column away, so a table that keeps columns has it as NULL. */
    readonly leavesColumn: boolean;
    /** For a removal: the day from which the base allows it. */
    readonly sunset: string | undefined;
    /** For a retyping in a named table. */
    readonly retyped: RetypedColumn | undefined;
    /** It comes from another schema of the table, or from its snapshot, and not from the schema's old version. */
    readonly isClash: boolean;
    /** It removes a file that others referred to. */
    readonly removesFragment: boolean;
}
export interface RetypedColumn {
    readonly path: readonly string[];
    readonly before: SparkType;
    readonly after: SparkType;
}
export declare function draftFinding(pair: Pair, finding: Finding, { change, isClash }: {
    change: Change;
    isClash: boolean;
}, tables: Tables, { accept, rules }: Policy): DraftFinding;
