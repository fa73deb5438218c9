import type { Call, Expression, Query } from '../query.js';
import type { Token } from '../tokens.js';
import type { Node } from './tree.js';
export declare function call(name: string, args: readonly Expression[], clauses?: readonly Expression[]): Call;
/** Turns the parser's expressions and names into ours. */
export declare abstract class ExpressionTranslator {
    private readonly tokens;
    constructor(tokens: readonly Token[]);
    /** An expression may hold a subquery. */
    protected abstract query(query: Node): Query;
    protected expression(node: Node | undefined): Expression;
    private access;
    private functionCall;
    protected argument(argument: Node, at?: Token): Expression;
    /** The outermost expressions in a node of any kind. */
    protected expressions(node: Node | undefined): Expression[];
    protected column(name: Node | undefined): Expression;
    protected name(name: Node | undefined): Token[];
    protected token(node: Node | undefined): Token;
}
