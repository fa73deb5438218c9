import type { StructType } from '../spark/types.js';
/** Where a real table is not as the old schema says, as the end of a sentence. Its further columns are no disagreement. */
export declare function disagreementWith(table: StructType, schema: StructType, storesSmallAsInt: boolean): string | undefined;
