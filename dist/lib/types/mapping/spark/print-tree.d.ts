import { type SparkType } from './types.js';
/** What `DataFrame.printSchema()` prints. Spark has no tree for other roots than structs; they name their type. */
export declare function toTree(root: SparkType): string;
