import { unicodeEscape } from '../../support/wording.js';
import { ddlName, quoteName } from './names.js';
import type { SparkType, StructField } from './types.js';

/** Spark's simple string, `struct<a:bigint>`, never truncated. Names are quoted where DDL needs it, so it parses. */
export function simpleString(type: SparkType, quote = quoteName): string {
  if (type.kind === 'array') return `array<${simpleString(type.element, quote)}>`;
  if (type.kind === 'map') return `map<${simpleString(type.key, quote)},${simpleString(type.value, quote)}>`;
  if (type.kind !== 'struct') return ddlName(type);
  return `struct<${type.fields.map((field) => `${quote(field.name)}:${simpleString(field.type, quote)}`).join(',')}>`;
}

/** A type as SQL spells it: `STRUCT<a: BIGINT NOT NULL COMMENT 'x'>`. */
export function sqlType(type: SparkType): string {
  if (type.kind === 'array') return `ARRAY<${sqlType(type.element)}>`;
  if (type.kind === 'map') return `MAP<${sqlType(type.key)}, ${sqlType(type.value)}>`;
  if (type.kind !== 'struct') return ddlName(type).toUpperCase();
  return `STRUCT<${type.fields.map((field) => fieldDdl(field, ': ')).join(', ')}>`;
}

/** A struct as the column list of `StructType.toDDL`; any other type as SQL spells it. */
export function toDdl(type: SparkType): string {
  if (type.kind !== 'struct' || type.fields.length === 0) return sqlType(type);
  return type.fields.map((field) => fieldDdl(field, ' ')).join(',');
}

export function fieldDdl({ name, type, nullable, comment }: StructField, separator: string, quote = quoteName): string {
  const constraint = nullable ? '' : ' NOT NULL';
  const remark = comment === undefined ? '' : ` COMMENT ${sqlString(comment)}`;
  return `${quote(name)}${separator}${sqlType(type)}${constraint}${remark}`;
}

const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', "'": "\\'", '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** A Spark SQL string literal. Spark substitutes `${…}` even inside one, and a CI runner obeys `##[…]`, so both are escaped. */
export function sqlString(text: string): string {
  return `'${text.replace(/[\\'\p{Cc}]|\$(?=\{)|#(?=#(vso)?\[)/gu, (character) => ESCAPES[character] ?? unicodeEscape(character))}'`;
}
