import type { ChangeKind } from '../diff/change.js';
import type { Level, TargetName } from '../targets/target.js';
/** Each kind of change has one rule, of the same name. */
export type RuleId = ChangeKind;
/** The edit behind a finding. */
export interface Cause {
    readonly file: string;
    readonly line: number;
    readonly pointer: string;
    /** The revision that has this line: `base` for something that was removed. */
    readonly side: 'base' | 'head';
    readonly text: string;
}
export interface Advice {
    /** `edit` changes the schema, `count` measures the harm, `query` replaces a query, `table` migrates a table. */
    readonly kind: 'edit' | 'count' | 'query' | 'table' | 'note';
    readonly text: string;
    /** Spark SQL, or MonetDB's for that target. `your_table` stands for a table that `tables` does not name. */
    readonly sql?: string;
    readonly target?: TargetName;
    /** It says nothing of this change in particular, so only the JSON report has it. */
    readonly isRoutine?: true;
}
export interface Acceptance {
    readonly by: 'config' | 'label' | 'major-version' | 'unread' | 'sunset' | 'unreleased' | 'table';
    readonly reason: string;
    /** Who set the label, where GitHub told. */
    readonly approver?: string;
}
/** An automatic way to green that nearly applied to a finding. */
export interface StoppedWay {
    readonly by: Exclude<Acceptance['by'], 'config' | 'label'> | 'fragment';
    /** What stopped it. */
    readonly reason: string;
}
/** One change at one column. Its texts are plain sentences with Markdown code spans around all that a schema wrote. */
export interface Finding {
    readonly rule: RuleId;
    readonly level: Level;
    readonly column: string;
    /** For a change in JSON that Spark does not type: its path from the column, and the union member that it is in. */
    readonly inside?: string;
    /** Spark's DDL simple string; null on the side that lacks the column. */
    readonly before: string | null;
    readonly after: string | null;
    /** The types as people read them, such as `LongType`. */
    readonly labels: {
        readonly before: string | null;
        readonly after: string | null;
    };
    readonly message: string;
    readonly targets: Readonly<Partial<Record<TargetName, Level>>>;
    readonly cause: Cause;
    /** JSON text of a value that the old schema accepts, and what now becomes of it. */
    readonly example: string | null;
    readonly exampleOutcome: string | null;
    /** The first `edit` is the next step. */
    readonly advice: readonly Advice[];
    /** Shared definitions carry this change to more columns than are listed. */
    readonly more: boolean;
    /** The queries that it concerns. Absent where none were looked for, as for a table with no name. */
    readonly readers?: readonly Reader[];
    /** The places that may use its column too, and are not resolved. Absent where there are none. */
    readonly unresolvedUses?: readonly UnresolvedUse[];
    readonly accepted: Acceptance | null;
    /** Absent where no way came near, and once the finding is accepted. */
    readonly stopped?: readonly StoppedWay[];
    readonly fingerprint: string;
}
export declare function worstLevel(levels: readonly Level[]): Level;
/** How a waiver names a cause. */
export declare function causeKey({ file, pointer }: Cause): string;
/** Comments store these, so what goes into one must never change. */
export declare function fingerprintOf(file: string, finding: Pick<Finding, 'rule' | 'column' | 'inside' | 'before' | 'after'>): string;
export declare const EFFECTS: readonly ["fails", "reads", "mentions"];
/** A query that a finding concerns. */
export interface Reader {
    readonly file: string;
    readonly line: number;
    /**
     * `fails`: it no longer resolves. `reads`: it uses the column or passes it on.
     * `mentions`: it could not be resolved, but has the column's name and may use the table.
     */
    readonly effect: (typeof EFFECTS)[number];
    /**
     * For a query that goes on running, and is harmed all the same. `gets-null`: the table keeps the column, or it is a key in
     * JSON text. `misses-value`: it names a value that is gone, and none of the new ones. `gets-no-rows`: its schema is gone.
     * `misses-stored-rows`: the change puts the new value in the place of the old one, which stored rows keep.
     */
    readonly outcome?: 'gets-null' | 'misses-value' | 'misses-stored-rows' | 'gets-no-rows';
    /** From CODEOWNERS. */
    readonly owners: readonly string[];
    /** The models and views through which the column reaches it, from the table on. */
    readonly via: readonly string[];
    /** The model or view that it defines. */
    readonly defines?: string;
    /** The file is in another checkout. */
    readonly isExternal?: true;
}
export declare function isHarmed({ effect, outcome }: Reader): boolean;
/** Lower for worse news. A wrong answer is worse than none. */
export declare function rankOf({ effect, outcome }: Reader): number;
/** A place that may use a table, and is not resolved or could not be read. */
export interface UnresolvedUse {
    readonly file: string;
    readonly line: number;
    readonly reason: string;
}
/** How far the search for readers went. */
export interface ReaderSearch {
    readonly searched: number;
    /** The files that may use a changed table and were searched only for words, or not at all. */
    readonly notUnderstood: readonly UnresolvedUse[];
}
