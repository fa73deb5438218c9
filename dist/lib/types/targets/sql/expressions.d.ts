import type { Column } from '../../diff/change.js';
import type { JsonStep } from '../../mapping/content.js';
import { type SparkType } from '../../mapping/spark/types.js';
export declare const UNNAMED_TABLE = "your_table";
/** A column, and its table as SQL spells it. */
export interface StoredColumn extends Column {
    readonly table: string;
}
export declare function identifier(name: string): string;
/** Spark has no escape inside a quoted name, neither for `${…}`, which it substitutes, for a line break,
 * or for `##[`, which a CI runner takes for a command. */
export declare function isSpellable(name: string): boolean;
/** Whether SQL can name this column. */
export declare function isAddressable({ path }: Column): boolean;
/** The column as ALTER TABLE names it. */
export declare function dottedName({ path }: Column): string;
export declare function isInsideCollection({ path }: Column): boolean;
/** A query that counts the rows in which the column passes `test`, in any element or map value on the way. */
export declare function countRows(column: StoredColumn, test: (column: string) => string): string | undefined;
/** A query that selects `expression` of the column, in every element or map value on the way. */
export declare function selectEach(column: StoredColumn, expression: (column: string) => string): string | undefined;
export declare function fromJson(text: string, type: SparkType): string;
/** A path that both Spark and Velox read. Neither has escapes, and Velox has no wildcards. */
export declare function jsonPath(steps: readonly JsonStep[]): string | undefined;
export declare function getJsonObject(text: string, path: string): string;
/** Spark's JSON functions ignore what follows the first value, but in an array there is no room for more. */
export declare function isOneJsonValue(text: string): string;
export declare function toJson(value: string, type: SparkType): string;
/** The text that Spark's JSON reader gives for this value in a string column. */
export declare function toText(value: string, type: SparkType): string;
export declare function dotted(path: readonly string[]): string;
export declare function pathName(path: readonly string[]): string;
/** A bare NULL has no type, and on Spark 3.5 Delta then makes a struct of NULLs of a NULL struct. */
export declare function nullOf(type: SparkType): string;
