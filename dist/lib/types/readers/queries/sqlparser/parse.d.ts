import type { Query } from '../query.js';
import type { Token } from '../tokens.js';
/** Gives the JSON that sqlparser-ts makes of one statement, or undefined if it cannot. */
export type SqlParser = (sql: string) => string | undefined;
/** Throws a DriftError for a statement that cannot be parsed. */
export declare function parseQuery(statement: readonly Token[], parse: SqlParser): Query;
