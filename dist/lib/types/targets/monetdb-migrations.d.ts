import type { Migrations } from './target.js';
/** A MonetDB table has only top-level columns, and changes in place only by new ones at its end, names and NULLs. */
export declare const MONETDB_MIGRATIONS: Migrations;
