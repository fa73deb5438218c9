import { type AtomicType, type IntervalType, type SimpleKind, type SparkType, unitsOf } from './types.js';

export const SIMPLE_NAMES: Readonly<Record<SimpleKind, { readonly ddl: string; readonly className: string }>> = {
  byte: { ddl: 'tinyint', className: 'ByteType' },
  short: { ddl: 'smallint', className: 'ShortType' },
  integer: { ddl: 'int', className: 'IntegerType' },
  long: { ddl: 'bigint', className: 'LongType' },
  float: { ddl: 'float', className: 'FloatType' },
  double: { ddl: 'double', className: 'DoubleType' },
  string: { ddl: 'string', className: 'StringType' },
  binary: { ddl: 'binary', className: 'BinaryType' },
  boolean: { ddl: 'boolean', className: 'BooleanType' },
  date: { ddl: 'date', className: 'DateType' },
  timestamp: { ddl: 'timestamp', className: 'TimestampType' },
  timestamp_ntz: { ddl: 'timestamp_ntz', className: 'TimestampNTZType' },
  void: { ddl: 'void', className: 'NullType' },
  variant: { ddl: 'variant', className: 'VariantType' },
};

/** The name in Spark's JSON and tree forms: `long`, `decimal(10,2)`. */
export function typeName(type: AtomicType): string {
  if (type.kind === 'decimal') return `decimal(${type.precision},${type.scale})`;
  if (type.kind === 'interval') return `interval ${type.from}${type.to === type.from ? '' : ` to ${type.to}`}`;
  return type.foreignName ?? type.kind;
}

/** The name in DDL: `bigint`, `decimal(10,2)`. */
export function ddlName(type: AtomicType): string {
  return type.kind === 'decimal' || type.kind === 'interval' || type.foreignName
    ? typeName(type)
    : SIMPLE_NAMES[type.kind].ddl;
}

export function intervalClass(type: IntervalType): string {
  return unitsOf(type.from).includes('year') ? 'YearMonthIntervalType' : 'DayTimeIntervalType';
}

/** The name that people read: `LongType`, `DecimalType(10,2)`. */
export function className(type: AtomicType): string {
  if (type.kind === 'decimal') return `DecimalType(${type.precision},${type.scale})`;
  if (type.kind === 'interval') return `${intervalClass(type)}(${typeName(type).replace('interval ', '')})`;
  return type.foreignName ?? SIMPLE_NAMES[type.kind].className;
}

export function sameAtomicType(first: AtomicType, second: SparkType): boolean {
  return first.kind === second.kind && typeName(first) === typeName(second as AtomicType);
}

export function quoteName(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : backquote(name);
}

export function backquote(name: string): string {
  return `\`${name.replaceAll('`', '``')}\``;
}

export function foreignType(name: string): AtomicType {
  return { kind: 'binary', foreignName: name.toLowerCase().replace(/[^\w(), ]/g, '_') };
}

/** Spark finds a column whatever its case. */
export function fieldNamed<T extends { readonly name: string }>(fields: readonly T[], name: string): T | undefined {
  return (
    fields.find((field) => field.name === name) ??
    fields.find((field) => field.name.toLowerCase() === name.toLowerCase())
  );
}
