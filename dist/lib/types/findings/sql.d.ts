import type { Column } from '../changes/change.js';
import type { JsonStep } from '../mapping/content.js';
import type { SparkType } from '../spark/types.js';
export declare const TABLE = "your_table";
export declare function identifier(name: string): string;
/** Spark has no escape inside a quoted name, neither for `${…}`, which it substitutes, nor for a line break. */
export declare function isSpellable(name: string): boolean;
/** Whether SQL can name this column. */
export declare function isAddressable({ path }: Column): boolean;
/** The column as ALTER TABLE names it. */
export declare function dottedName({ path }: Column): string;
export declare function isInsideCollection({ path }: Column): boolean;
/** A query that counts the rows in which the column passes `test`, in any element or map value on the way. */
export declare function countRows(column: Column, test: (column: string) => string): string | undefined;
/** A query that selects `expression` of the column, in every element or map value on the way. */
export declare function selectEach(column: Column, expression: (column: string) => string): string | undefined;
/** The top-level column rebuilt, with `convert` applied at the end of the path. */
export declare function rebuildColumn(column: Column, convert: (column: string) => string): string | undefined;
export declare function fromJson(text: string, type: SparkType): string;
/** A path that both Spark and Velox read. Neither has escapes, and Velox has no wildcards. */
export declare function jsonPath(steps: readonly JsonStep[]): string | undefined;
export declare function getJsonObject(text: string, path: string): string;
