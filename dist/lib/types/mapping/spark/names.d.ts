import { type AtomicType, type IntervalType, type SimpleKind, type SparkType } from './types.js';
export declare const SIMPLE_NAMES: Readonly<Record<SimpleKind, {
    readonly ddl: string;
    readonly className: string;
}>>;
/** The name in Spark's JSON and tree forms: `long`, `decimal(10,2)`. */
export declare function typeName(type: AtomicType): string;
/** The name in DDL: `bigint`, `decimal(10,2)`. */
export declare function ddlName(type: AtomicType): string;
export declare function intervalClass(type: IntervalType): string;
/** The name that people read: `LongType`, `DecimalType(10,2)`. */
export declare function className(type: AtomicType): string;
export declare function sameAtomicType(first: AtomicType, second: SparkType): boolean;
export declare function quoteName(name: string): string;
export declare function backquote(name: string): string;
export declare function foreignType(name: string): AtomicType;
/** Spark finds a column whatever its case. */
export declare function fieldNamed<T extends {
    readonly name: string;
}>(fields: readonly T[], name: string): T | undefined;
