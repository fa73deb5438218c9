import type { Snapshot } from './snapshot.js';
/** Reads a table's schema in any of the forms that Spark, Delta and Iceberg give. */
export declare function parseTable(content: string | Uint8Array, file: string): Snapshot;
