import { Passage } from './passage.js';
import type { Token } from './tokens.js';
/** A view, a model, or a table that a query fills. */
export interface Creation {
    readonly name: readonly string[];
    /** The names that it gives to the query's columns, if it lists any. */
    readonly columns: readonly string[];
    readonly isTemporary: boolean;
}
export interface Statement {
    /** For a statement that creates something, only its query. */
    readonly tokens: readonly Token[];
    readonly creates: Creation | undefined;
    /** What the last `USE` chose. */
    readonly database: readonly string[];
    /** The statement before it that created something. */
    readonly earlier: Statement | undefined;
}
/** The statements that may read a table, in order. Those that only define or look after one are left out. */
export declare function splitStatements(passages: readonly Passage[]): Statement[];
