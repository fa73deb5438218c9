import type { Expression, Query } from '../query.js';
import type { Token } from '../tokens.js';
/** Turns the parser's expressions and names into ours. */
export declare abstract class ExpressionTranslator {
    private readonly tokens;
    constructor(tokens: readonly Token[]);
    /** An expression may hold a subquery. */
    protected abstract query(query: SqlNode): Query;
    protected expression(node: SqlNode | undefined): Expression;
    private access;
    private functionCall;
    protected argument(argument: SqlNode, at?: Token): Expression;
    /** The outermost expressions in a node of any kind. */
    protected expressions(node: SqlNode | undefined): Expression[];
    protected column(name: SqlNode | undefined): Expression;
    protected name(name: SqlNode | undefined): Token[];
    protected token(node: SqlNode | undefined): Token;
}
/** A node of the JSON that sqlparser-ts makes. A variant of an enum is its name, or an object with its name as the only key. */
export interface SqlNode {
    readonly [key: string]: SqlNode | undefined;
}
export declare function list(node: SqlNode | undefined): SqlNode[];
export declare function variant(node: SqlNode | undefined): [string, SqlNode];
