import type { Plan } from './queries/plan.js';
import type { Query } from './queries/query.js';
import type { Token } from './queries/tokens.js';
import type { Relation } from './relation.js';
import type { Trace } from './trace.js';
/** Gives the columns of a table, a view or a model by its name, or those of an earlier plan. */
export type TableLookup = (source: readonly Token[] | Plan) => Relation;
/** Resolves one statement as Spark's analyser does, and notes what it finds in a trace. */
export declare class QueryResolver {
    private readonly lookUp;
    private readonly trace;
    private readonly line;
    constructor(lookUp: TableLookup, trace: Trace, line: number);
    statement(query: Query, { result, creates }: Plan): Relation;
    /** A result may have two columns of one name, and a table or a view may not. */
    private refuseDuplicates;
    private useAll;
    private expressions;
    private resolve;
    private generator;
    /** Gives the columns new names by position. */
    private renamed;
    private select;
    private item;
    private edit;
    private join;
    /** Any column of one side may be a key, if the other side's are not known. */
    private naturalKeys;
    private union;
    private unionByName;
}
