import type { QueryParameters } from './parameters.js';
import type { Excerpt } from './passage.js';
import type { Query } from './query.js';
import type { SqlParser } from './sql/parse.js';
import type { Token } from './tokens.js';
/** A view, a model, or a table that a query fills. */
export interface Creation {
    readonly name: readonly string[];
    /** For a dbt model: the name that it has in the warehouse, where that is another. */
    readonly alias?: string | undefined;
    /** The names that it gives to the query's columns, if it lists any. */
    readonly columns: readonly string[];
    readonly isTemporary: boolean;
    /** A view `WITH SCHEMA BINDING` keeps the types that its columns had when it was made. */
    readonly isBound?: boolean | undefined;
}
/** A statement, a DataFrame or a dbt test. */
export interface Plan {
    /** The DataFrames that come from one source share it, and count as one reader. */
    readonly line: number;
    /** Throws a DriftError if it cannot be parsed. */
    query(): Query;
    /** It has the names of the tables that the plan reads, and is searched if the plan cannot be resolved. */
    readonly text: Excerpt;
    /** What the last `USE` chose. */
    readonly database: readonly string[];
    /** The DataFrames that it is made from, and the temporary views that it may name. */
    readonly inputs: readonly Plan[];
    creates?: Creation | undefined;
    /** `followed`: only other plans of the file use it. `escapes`: it goes to code that is not followed. */
    result: 'used' | 'followed' | 'escapes';
    /** Why it may use more columns than its query shows. */
    gap?: string | undefined;
    /** Its hints, and what other engines take for names in double quotes. */
    readonly asides?: Excerpt | undefined;
    /** Its program looks at its columns or gives it a hint, so any string there may name one. */
    isInspected?: boolean | undefined;
    /** It may never run with these tables and columns together. */
    readonly isUnsure?: boolean | undefined;
    /** For a dbt exposure, which shares the fate of the model that it depends on. */
    readonly exposure?: string | undefined;
}
/** Whether its rows go to whoever runs it, and into no table, view or other plan. */
export declare function returnsRows({ result, creates }: Plan): boolean;
/** Text that is not resolved, and can only be searched for names. */
export interface Region {
    readonly reason: string;
    readonly text: Excerpt;
    /** In `sql` any word may be a table, and in `spark` code any string. In other `text`, more must speak for it. */
    readonly kind: 'sql' | 'spark' | 'text';
    /** The tables, models and macros that it is known to use. */
    readonly names?: readonly (readonly string[])[] | undefined;
    /** Its table comes from elsewhere, and may be any. */
    readonly isOpen?: boolean | undefined;
    /** It can use a column only by naming it. */
    readonly namesColumns?: boolean | undefined;
}
/** What every front end makes of a file. What is in neither list is plainly no query, as a comment is. */
export interface Script {
    readonly plans: readonly Plan[];
    readonly regions: readonly Region[];
    /** The models and macros through which its regions may pass a table on. */
    readonly defines: readonly (readonly string[])[];
}
/** Starts the name of a dbt model or macro. No table has it, because a model's real schema depends on the target. */
export declare const MODEL = "dbt model";
export declare function modelNamed(name: string, alias?: string): Creation;
/** What people call a model or a view. */
export declare function shownName(name: readonly string[]): string;
/** Gathers the script of a file, as one Spark session would meet it. */
export declare class Session implements Script {
    readonly parameters: QueryParameters;
    readonly parse: SqlParser;
    readonly plans: Plan[];
    readonly regions: Region[];
    readonly defines: (readonly string[])[];
    database: readonly string[];
    private readonly views;
    constructor(parameters: QueryParameters, parse: SqlParser);
    add(parts: Pick<Plan, 'line' | 'query' | 'text'> & Partial<Plan>): Plan;
    /** A query on one table, for a front end that needs no SQL to say it. */
    addOn(table: readonly Token[], query: (from: Query) => Query, others?: Partial<Plan>): Plan;
}
