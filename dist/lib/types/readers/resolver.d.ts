import type { Query } from './queries/query.js';
import type { Token } from './queries/tokens.js';
import type { Relation } from './relation.js';
import { type Trace } from './values.js';
/** Gives the columns of a table, a view or a model. */
export type TableLookup = (name: readonly Token[]) => Relation;
/** Resolves one statement as Spark's analyser does, and notes what it finds in a trace. */
export declare class QueryResolver {
    private readonly lookUp;
    private readonly trace;
    private readonly line;
    constructor(lookUp: TableLookup, trace: Trace, line: number);
    /** `columns` are the names that a view gives to the result's. All of a result counts as used. */
    statement(query: Query, columns: readonly string[]): Relation;
    private useAll;
    private expressions;
    private resolve;
    private generator;
    /** Gives the columns new names by position. */
    private renamed;
    private select;
    private item;
    private join;
    /** Any column of one side may be a key, if the other side's are not known. */
    private naturalKeys;
    private union;
}
