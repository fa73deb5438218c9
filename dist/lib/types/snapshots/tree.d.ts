import type { StructType } from '../spark/types.js';
/** What `printSchema` prints. */
export declare function fromTree(text: string): StructType;
