import type { NameScope } from './names.js';
import type { Expression, Query } from './queries/query.js';
import type { Relation } from './relation.js';
import type { Trace } from './trace.js';
import type { Traced } from './values.js';
/** Resolves the expressions of one statement. */
export declare class Expressions {
    private readonly trace;
    private readonly subquery;
    /** Stands in for the line of an expression that has no name. */
    private readonly line;
    constructor(trace: Trace, subquery: (query: Query, outer: NameScope) => Relation, 
    /** Stands in for the line of an expression that has no name. */
    line: number);
    /** For a condition or a key, whose whole value counts. */
    use(expressions: readonly Expression[], scope: NameScope): void;
    /** The same, where rows may be left out. A plain name is a key to group or sort by, and leaves none out. */
    filter(expressions: readonly Expression[], scope: NameScope): void;
    lineOf(expression: Expression): number;
    resolve(expression: Expression, scope: NameScope): Traced;
    /** Undefined for an expression that is no generator. */
    generate(expression: Expression, scope: NameScope): Relation | undefined;
    private call;
    private apply;
    private struct;
    private lambda;
    private access;
}
/** The name that Spark gives a column that has no alias, where a query could use it. */
export declare function columnNameOf(expression: Expression): string | undefined;
