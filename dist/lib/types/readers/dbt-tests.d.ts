import type { Meaning } from './functions.js';
import type { Mark } from './values.js';
/** What dbt's tests and contracts ask of a column, as functions that no SQL can name. */
export declare const DBT_TESTS: Readonly<Record<string, Meaning>>;
/** Whether a literal in a query means a value of the schema. */
export declare function isSameValue({ form }: Mark, written: string, value: string): boolean;
