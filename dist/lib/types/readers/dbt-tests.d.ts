import type { Meaning } from './application.js';
/** What dbt's tests and contracts ask of a column, as functions that no SQL can name. */
export declare const DBT_TESTS: Readonly<Record<string, Meaning>>;
