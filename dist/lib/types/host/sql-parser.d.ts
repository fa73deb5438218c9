import type { SqlParser } from '../readers/queries/sql/parse.js';
/** The parser loads in its thread, while the caller goes on to read the files. */
export declare function startSqlParser(): SqlParser;
