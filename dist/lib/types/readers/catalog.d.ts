import type { Moment } from '../diff/column-types.js';
import type { StructType } from '../mapping/spark/types.js';
import { DriftError } from '../support/errors.js';
import type { QueryFile } from './files.js';
import type { Plan, Script } from './queries/plan.js';
import type { Relation } from './relation.js';
import { Trace } from './trace.js';
import type { WatchedTable } from './watched-table.js';
/** A plan, resolved with the tables as they are at one moment. */
export interface Resolved {
    readonly relation: Relation;
    readonly trace: Trace;
}
/** The real columns of the tables that do not change. */
export interface OtherTables {
    readonly names: readonly (readonly string[])[];
    typeOf(name: readonly string[]): StructType | undefined;
}
/** Knows what each table name means, and resolves plans with that. */
export declare class Catalog {
    /** The plans that a watched table may reach, each with its file. */
    private readonly files;
    private readonly others;
    private readonly candidates;
    private readonly results;
    constructor(tables: readonly WatchedTable[], 
    /** The plans that a watched table may reach, each with its file. */
    files: ReadonlyMap<Plan, QueryFile>, others: OtherTables);
    /** A plan that cannot be resolved gives the reason. */
    resolve(plan: Plan, moment: Moment): Resolved | DriftError;
    private resolveAnew;
    private lookUp;
    /** A model's real schema is not known, so any fits it. */
    private matchFor;
    /** The columns of a DataFrame or a temporary view, which reads on behalf of the plan that uses it. */
    private resultOf;
    private viewOf;
}
/** The names under which other files can read a plan's result. */
export declare function namesCreatedBy(plan: Plan): (readonly string[])[];
/** What code that is not followed gives back may end up in any of these. */
export declare function namesDefinedIn({ plans, defines }: Script): (readonly string[])[];
