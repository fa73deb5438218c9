import { fieldNamed } from './names.js';

export type SimpleKind =
  | 'byte'
  | 'short'
  | 'integer'
  | 'long'
  | 'float'
  | 'double'
  | 'string'
  | 'binary'
  | 'boolean'
  | 'date'
  | 'timestamp'
  | 'timestamp_ntz'
  | 'void'
  | 'variant';

export const YEAR_MONTH_UNITS = ['year', 'month'] as const;
export const DAY_TIME_UNITS = ['day', 'hour', 'minute', 'second'] as const;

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

export const INTEGER_KINDS = ['byte', 'short', 'integer', 'long'] as const;
export type IntegerKind = (typeof INTEGER_KINDS)[number];

export interface IntegerRange {
  readonly min: bigint;
  readonly max: bigint;
}

function signedRange(bits: bigint): IntegerRange {
  return { min: -(2n ** (bits - 1n)), max: 2n ** (bits - 1n) - 1n };
}

export const INTEGER_RANGES: Readonly<Record<IntegerKind, IntegerRange>> = {
  byte: signedRange(8n),
  short: signedRange(16n),
  integer: signedRange(32n),
  long: signedRange(64n),
};

export function isIntegerKind(kind: string): kind is IntegerKind {
  return kind === 'long' || kind === 'integer' || kind === 'short' || kind === 'byte';
}

export function isNumeric({ kind }: SparkType): boolean {
  return isIntegerKind(kind) || kind === 'float' || kind === 'double' || kind === 'decimal';
}

/** The span in which a numeric type holds every whole number exactly. */
export function exactIntegers(type: SparkType): IntegerRange | undefined {
  if (isIntegerKind(type.kind)) return INTEGER_RANGES[type.kind];
  let max: bigint | undefined;
  if (type.kind === 'decimal') max = 10n ** BigInt(type.precision - type.scale) - 1n;
  else if (type.kind === 'float') max = 2n ** 24n;
  else if (type.kind === 'double') max = 2n ** 53n;
  return max === undefined ? undefined : { min: -max, max };
}

export function unitsOf(unit: IntervalUnit): readonly IntervalUnit[] {
  return unit === 'year' || unit === 'month' ? YEAR_MONTH_UNITS : DAY_TIME_UNITS;
}

export function isAtomic(type: SparkType): type is AtomicType {
  return type.kind !== 'array' && type.kind !== 'map' && type.kind !== 'struct';
}

/** A place in a type. Its path has `element` for an array's and `value` for a map's. */
interface TypedColumn {
  readonly path: readonly string[];
  readonly type: SparkType;
  readonly field?: StructField;
}

/** The type itself and every column in it, parents first. */
export function* columnsOf(type: SparkType, path: readonly string[] = [], field?: StructField): Generator<TypedColumn> {
  yield { path, type, ...(field && { field }) };
  if (type.kind === 'array') yield* columnsOf(type.element, [...path, 'element']);
  else if (type.kind === 'map') yield* columnsOf(type.value, [...path, 'value']);
  else if (type.kind === 'struct')
    for (const child of type.fields) yield* columnsOf(child.type, [...path, child.name], child);
}

/** The fields of a struct, or the one place inside an array or a map. */
export function childrenOf(type: SparkType): readonly StructField[] {
  if (type.kind === 'array') return [{ name: 'element', type: type.element, nullable: type.containsNull }];
  if (type.kind === 'map') return [{ name: 'value', type: type.value, nullable: type.valueContainsNull }];
  return type.kind === 'struct' ? type.fields : [];
}

export function typeAt(root: SparkType, path: readonly string[]): SparkType | undefined {
  return path.reduce<SparkType | undefined>((type, name) => type && fieldNamed(childrenOf(type), name)?.type, root);
}

export function fieldAt(root: SparkType | undefined, path: readonly string[]): StructField | undefined {
  const parent = root && typeAt(root, path.slice(0, -1));
  return parent && fieldNamed(childrenOf(parent), path.at(-1) ?? '');
}
