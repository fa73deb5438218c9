import type { Query } from '../query.js';
import { ExpressionTranslator } from './expressions.js';
import type { Node } from './tree.js';
/** Turns the parser's statements and their clauses into ours. */
export declare class StatementTranslator extends ExpressionTranslator {
    statement(node: Node | undefined): Query;
    protected query(query: Node): Query;
    private select;
    private item;
    private star;
    /** `before` is what stands before a comma in `FROM`. */
    private joins;
    private factor;
    private aliased;
    private insert;
    private merge;
    private assignments;
}
