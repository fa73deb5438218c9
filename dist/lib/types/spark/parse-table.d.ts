import type { StructType } from './types.js';
/** Reads a table's schema in any of the three forms that Spark prints. */
export declare function parseTable(content: string | Uint8Array, file: string): StructType;
