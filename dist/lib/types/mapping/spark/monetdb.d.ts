import type { AtomicType, SparkType } from './types.js';
/** The column type that the MonetDB Spark dialect creates, if it has one. */
export declare function toMonetdbType(type: SparkType): string | undefined;
/** The Spark type that the dialect reads a MonetDB column as, if it has one. */
export declare function fromMonetdbType(sqlType: string): AtomicType | undefined;
/** Undefined for a name that MonetDB has no spelling for, or that would not stay on one line. */
export declare function monetdbName(name: string): string | undefined;
export declare function toCreateTable(root: SparkType, table: string): string;
