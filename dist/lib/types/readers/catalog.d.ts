import type { Moment } from '../diff/column-types.js';
import type { StructType } from '../mapping/spark/types.js';
import { DriftError } from '../support/errors.js';
import type { QueryFile } from './files.js';
import type { SqlParser } from './queries/sqlparser/parse.js';
import type { Creation, Statement } from './queries/statements.js';
import type { Relation } from './relation.js';
import { Trace } from './values.js';
import type { WatchedTable } from './watch.js';
/** A statement, resolved with the tables as they are at one moment. */
export interface Resolved {
    readonly relation: Relation;
    readonly trace: Trace;
}
/** The real columns of the tables that do not change. */
export interface OtherTables {
    readonly names: readonly (readonly string[])[];
    typeOf(name: readonly string[]): StructType | undefined;
}
/** What people call a model or a view. */
export declare function shownName({ name }: Creation): string;
/** Knows what each table name means, and resolves statements with that. */
export declare class Catalog {
    /** The statements that a watched table may reach, each with its file. */
    private readonly files;
    /** The models that may pass a watched table on in a way that is not understood. */
    private readonly opaqueNames;
    private readonly others;
    private readonly parse;
    private readonly candidates;
    private readonly queries;
    private readonly results;
    constructor(tables: readonly WatchedTable[], 
    /** The statements that a watched table may reach, each with its file. */
    files: ReadonlyMap<Statement, QueryFile>, 
    /** The models that may pass a watched table on in a way that is not understood. */
    opaqueNames: ReadonlySet<string>, others: OtherTables, parse: SqlParser);
    /** A statement that cannot be resolved gives the reason. */
    resolve(statement: Statement, moment: Moment): Resolved | DriftError;
    private resolveAnew;
    private lookUp;
    /** The meaning that fits best, and another table that fits as well. A model's real schema is not known, so any fits. */
    private bestFor;
    private viewOf;
}
