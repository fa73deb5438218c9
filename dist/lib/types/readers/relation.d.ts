import type { NameScope } from './names.js';
import type { Token } from './queries/tokens.js';
import type { Mark, Traced } from './values.js';
export interface Output {
    readonly name: string;
    readonly value: Traced;
    /** The table or alias that may stand before its name. */
    readonly qualifier: readonly string[];
    /** Where a query selected it. */
    readonly line: number;
    /**
     * `gone`: the change takes it away, and it is kept to show what a name used to mean.
     * `hidden`: a key of `USING`, which only a qualified name reaches.
     * `undeclared`: it stands for the columns that a watched table may have beside those of its schemas.
     */
    readonly state?: 'gone' | 'hidden' | 'undeclared' | undefined;
    /** The renames or the addition that gave its table this name. */
    readonly namedBy?: readonly Mark[];
}
/** The columns that a part of a query gives. */
export interface Relation {
    readonly columns: readonly Output[];
    /** The qualifier of each table in it that may have further columns. */
    readonly open: readonly (readonly string[])[];
    /** For a DataFrame: the columns that it was selected from, which a filter or a sort still finds. */
    readonly behind?: NameScope | undefined;
}
export declare const NO_COLUMNS: Relation;
export declare const UNKNOWN_COLUMNS: Relation;
export declare function visibleColumns({ columns }: Relation): Output[];
/** The changes for which two relations no longer have the same number of columns. */
export declare function changesInCount(shorter: Relation, longer: Relation): Mark[];
/** The removals that leave a relation with fewer columns. */
export declare function removalsIn({ columns }: Relation): Mark[];
export declare function sideBySide(left: Relation, right: Relation): Relation;
export declare function qualified({ columns, open }: Relation, qualifier: readonly string[]): Relation;
export declare function hasQualifier(qualifier: readonly string[], written: readonly Token[]): boolean;
/** The fields of a struct as columns, with a `gone` one for each that the change takes away. */
export declare function columnsOfStruct(value: Traced, line: number): Relation;
