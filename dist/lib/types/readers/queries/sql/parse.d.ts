import type { Query, SelectItem } from '../query.js';
import type { Token } from '../tokens.js';
/** Gives the tree that sqlparser-ts makes of one statement as JSON, with each span as its first line, or undefined if it cannot. */
export type SqlParser = (sql: string) => string | undefined;
/** Throws a DriftError for a statement that cannot be parsed. */
export declare function parseQuery(statement: readonly Token[], parse: SqlParser): Query;
/** The plan of a piece of SQL that is no statement, such as a filter's text, once it stands in a `SELECT`. */
export declare function parseSelectList(tokens: readonly Token[], parse: SqlParser): readonly SelectItem[];
