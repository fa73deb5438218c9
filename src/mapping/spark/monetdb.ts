import { DriftError } from '../../support/errors.js';
import { code, listOf, printable } from '../../support/wording.js';
import { parseDdl } from './parse-ddl.js';
import { simpleString } from './print-ddl.js';
import type { AtomicType, SimpleKind, SparkType } from './types.js';

// MonetDB keeps each integer type's lowest value for NULL, so the dialect writes one size up where it can.
const WRITTEN_AS: Readonly<Partial<Record<SimpleKind, string>>> = {
  boolean: 'BOOLEAN',
  byte: 'SMALLINT',
  short: 'INTEGER',
  integer: 'BIGINT',
  long: 'BIGINT',
  float: 'REAL',
  double: 'DOUBLE PRECISION',
  string: 'TEXT',
  binary: 'BLOB',
  date: 'DATE',
  timestamp: 'TIMESTAMP WITH TIME ZONE',
  timestamp_ntz: 'TIMESTAMP',
};

const READ_AS: Readonly<Record<string, SimpleKind>> = {
  BOOLEAN: 'boolean',
  TINYINT: 'byte',
  SMALLINT: 'short',
  INTEGER: 'integer',
  BIGINT: 'long',
  REAL: 'float',
  DOUBLE: 'double',
  'DOUBLE PRECISION': 'double',
  CHAR: 'string',
  VARCHAR: 'string',
  TEXT: 'string',
  CLOB: 'string',
  STRING: 'string',
  BLOB: 'binary',
  DATE: 'date',
  'TIMESTAMP WITH TIME ZONE': 'timestamp',
  TIMESTAMP: 'timestamp_ntz',
};

/** The column type that the MonetDB Spark dialect creates, if it has one. */
export function toMonetdbType(type: SparkType): string | undefined {
  if (type.kind === 'decimal') return `DECIMAL(${type.precision},${type.scale})`;
  return WRITTEN_AS[type.kind as SimpleKind];
}

/** The Spark type that the dialect reads a MonetDB column as, if it has one. */
export function fromMonetdbType(sqlType: string): AtomicType | undefined {
  const name = sqlType.trim().toUpperCase();
  if (/^(DECIMAL|INTERVAL)\b/.test(name)) return parseDdl(name) as AtomicType;
  const kind = READ_AS[name.replace(/\s*\(\d+\)/, '')];
  return kind && { kind };
}

/** Undefined for a name that MonetDB has no spelling for, or that would not stay on one line. */
export function monetdbName(name: string): string | undefined {
  if (name === '' || name.startsWith('%') || printable(name) !== name) return undefined;
  return `"${name.replaceAll('"', '""')}"`;
}

export function toCreateTable(root: SparkType, table: string): string {
  if (root.kind !== 'struct' || root.fields.length === 0) {
    throw new DriftError(`a MonetDB table needs columns, but this schema maps to ${code(simpleString(root))}`);
  }
  const refused = root.fields.filter(({ name, type }) => !toMonetdbType(type) || !monetdbName(name));
  if (refused.length > 0) {
    const columns = refused.map(({ name, type }) => `${code(name)} (${toMonetdbType(type) ? 'its name' : type.kind})`);
    throw new DriftError(
      `MonetDB cannot hold ${listOf(columns)}. It has no nested, void, variant or interval columns through Spark; ` +
        'to store such a property as JSON text, give it `"x-spark-type": "string"`',
    );
  }
  const columns = root.fields.map(
    ({ name, type, nullable }) => `  ${monetdbName(name)} ${toMonetdbType(type)}${nullable ? '' : ' NOT NULL'}`,
  );
  return `CREATE TABLE ${monetdbName(table) ?? '"events"'} (\n${columns.join(',\n')}\n);\n`;
}
