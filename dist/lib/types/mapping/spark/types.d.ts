export type SimpleKind = 'byte' | 'short' | 'integer' | 'long' | 'float' | 'double' | 'string' | 'binary' | 'boolean' | 'date' | 'timestamp' | 'timestamp_ntz' | 'void' | 'variant';
export declare const YEAR_MONTH_UNITS: readonly ["year", "month"];
export declare const DAY_TIME_UNITS: readonly ["day", "hour", "minute", "second"];
export type IntervalUnit = (typeof YEAR_MONTH_UNITS)[number] | (typeof DAY_TIME_UNITS)[number];
export interface SimpleType {
    readonly kind: SimpleKind;
    /** On a StringType that holds JSON text because no Spark type fits: the reason. */
    readonly fallback?: string;
    /** In a real table, a type that no schema maps to, such as `time(6)`. Its kind is then `binary`. */
    readonly foreignName?: string;
}
export interface DecimalType {
    readonly kind: 'decimal';
    readonly precision: number;
    readonly scale: number;
}
export interface IntervalType {
    readonly kind: 'interval';
    readonly from: IntervalUnit;
    readonly to: IntervalUnit;
}
export interface ArrayType {
    readonly kind: 'array';
    readonly element: SparkType;
    readonly containsNull: boolean;
}
export interface MapType {
    readonly kind: 'map';
    readonly key: SparkType;
    readonly value: SparkType;
    readonly valueContainsNull: boolean;
}
export interface StructField {
    readonly name: string;
    readonly type: SparkType;
    readonly nullable: boolean;
    readonly comment?: string;
    /** In a real table: it is or holds a `char` or a `varchar`. */
    readonly hasLength?: true;
}
export interface StructType {
    readonly kind: 'struct';
    readonly fields: readonly StructField[];
}
export type AtomicType = SimpleType | DecimalType | IntervalType;
export type SparkType = AtomicType | ArrayType | MapType | StructType;
export declare const INTEGER_KINDS: readonly ["byte", "short", "integer", "long"];
export type IntegerKind = (typeof INTEGER_KINDS)[number];
export interface IntegerRange {
    readonly min: bigint;
    readonly max: bigint;
}
export declare const INTEGER_RANGES: Readonly<Record<IntegerKind, IntegerRange>>;
export declare function isIntegerKind(kind: string): kind is IntegerKind;
export declare function isNumeric({ kind }: SparkType): boolean;
/** The span in which a numeric type holds every whole number exactly. */
export declare function exactIntegers(type: SparkType): IntegerRange | undefined;
export declare function unitsOf(unit: IntervalUnit): readonly IntervalUnit[];
export declare function isAtomic(type: SparkType): type is AtomicType;
/** A place in a type. Its path has `element` for an array's and `value` for a map's. */
interface TypedColumn {
    readonly path: readonly string[];
    readonly type: SparkType;
    readonly field?: StructField;
}
/** The type itself and every column in it, parents first. */
export declare function columnsOf(type: SparkType, path?: readonly string[], field?: StructField): Generator<TypedColumn>;
/** The fields of a struct, or the one place inside an array or a map. */
export declare function childrenOf(type: SparkType): readonly StructField[];
export declare function typeAt(root: SparkType, path: readonly string[]): SparkType | undefined;
export declare function fieldAt(root: SparkType | undefined, path: readonly string[]): StructField | undefined;
export {};
