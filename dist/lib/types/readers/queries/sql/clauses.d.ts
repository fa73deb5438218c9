import type { Query } from '../query.js';
import type { SqlNode } from './expressions.js';
import { ExpressionTranslator } from './expressions.js';
/** Turns the parser's statements and their clauses into ours. */
export declare class StatementTranslator extends ExpressionTranslator {
    statement(node: SqlNode | undefined): Query;
    protected query(query: SqlNode): Query;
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
