import type { Json } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { present, unique } from '../support/collections.js';
import { isWithin, NUMBER } from './facts/kinds.js';
import type { Atom, Slot } from './graph.js';
import type { TypeRule } from './options.js';
import { ddlName } from './spark/names.js';

/** A keyword that other converters take for a type. */
export interface Hint {
  readonly keywords: readonly SchemaNode[];
  /** The type that it stands for, in DDL. */
  readonly type: string;
  /** The rule that would read it. */
  readonly rule: TypeRule;
  /** For Kafka Connect: the logical type with its parameters, which may differ where the type does not. */
  readonly logicalType?: string;
}

const LOGICAL_TYPE = /^(org\.apache\.kafka\.connect\.data|io\.debezium)\./;
const CONNECT_DECIMAL = 'org.apache.kafka.connect.data.Decimal';

const INTEGERS = { int8: 'tinyint', int16: 'smallint', int32: 'int', int64: 'bigint' };

const MEANINGS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  airbyte_type: {
    integer: 'bigint',
    big_integer: 'decimal(38,0)',
    timestamp_with_timezone: 'timestamp',
    timestamp_without_timezone: 'timestamp_ntz',
  },
  'connect.type': { ...INTEGERS, float32: 'float', float64: 'double', bytes: 'binary' },
  title: { 'org.apache.kafka.connect.data.Date': 'date', 'org.apache.kafka.connect.data.Timestamp': 'timestamp' },
  format: {
    ...INTEGERS,
    uint8: 'smallint',
    uint16: 'int',
    uint32: 'bigint',
    uint64: 'decimal(20,0)',
    int128: 'decimal(38,0)',
    uint128: 'decimal(38,0)',
    integer: 'bigint',
    number: 'double',
    decimal: 'decimal(38,9)',
    'singer.decimal': 'decimal(38,9)',
    float: 'float',
    double: 'double',
  },
};

export function isHint(keyword: string, value: Json | undefined): boolean {
  return (
    typeof value === 'string' &&
    (Object.hasOwn(MEANINGS[keyword] ?? {}, value) || (keyword === 'title' && LOGICAL_TYPE.test(value)))
  );
}

/** The hint beside a column's `type`, or on the way to it. */
export function hintAt(slot: Slot, atom: Atom): Hint | undefined {
  const schemas = unique(
    present([slot.node, ...slot.refs.map(({ target }) => target), ...atom.origin.map(({ parent }) => parent)]),
  );
  const keyword = (name: string): SchemaNode | undefined => present(schemas.map((schema) => schema.get(name)))[0];
  const [precision, scale, format] = ['precision', 'scale', 'format'].map(keyword);
  const isNumber = isWithin(atom.kinds, NUMBER);
  if (Number.isInteger(precision?.value) && (isNumber || /decimal/.test(String(format?.value)))) {
    const when: TypeRule['when'] = format
      ? { format: format.value }
      : { type: atom.kinds === NUMBER ? 'number' : 'integer' };
    return {
      keywords: present([precision, scale]),
      type: `decimal(${precision?.text},${scale?.text ?? 0})`,
      rule: { when, type: `decimal({precision},${scale ? '{scale}' : 0})` },
    };
  }
  const [title, parameters] = ['title', 'connect.parameters'].map(keyword);
  if (parameters || LOGICAL_TYPE.test(String(title?.value)))
    return connectHint(title, parameters, keyword('connect.type'), atom);
  for (const [name, meanings] of Object.entries(MEANINGS)) {
    const node = keyword(name);

    if (typeof node?.value !== 'string' || !Object.hasOwn(meanings, node.value)) continue;
    const type = meanings[node.value] as string;
    return { keywords: [node], type, rule: { when: { [name]: node.value }, type } };
  }
  return undefined;
}

function connectHint(
  title: SchemaNode | undefined,
  parameters: SchemaNode | undefined,
  plain: SchemaNode | undefined,
  atom: Atom,
): Hint {
  const name = LOGICAL_TYPE.test(String(title?.value)) ? String(title?.value) : undefined;
  const logicalType = present([name, parameters && fullText(parameters)]).join(' ');
  const keywords = present([name === undefined ? undefined : title, parameters]);
  const when: TypeRule['when'] =
    name === undefined ? { 'connect.parameters': parameters?.value ?? null } : { title: name };
  if (name !== CONNECT_DECIMAL) {
    const type =
      MEANINGS.title?.[name ?? ''] ?? MEANINGS['connect.type']?.[String(plain?.value)] ?? ddlName(atom.spark);
    return { keywords, type, logicalType, rule: { when, type } };
  }
  const [precision, scale] = ['connect.decimal.precision', 'scale'].map((key) => parameters?.get(key));
  const decimalBy = (spell: (node: SchemaNode) => unknown): string =>
    `decimal(${precision ? spell(precision) : 38},${scale ? spell(scale) : 0})`;
  return {
    keywords,
    logicalType,
    type: decimalBy(({ value }) => value),
    rule: { when, type: decimalBy(({ key }) => `{connect.parameters/${key}}`) },
  };
}

/** The same whatever the order of the keys. */
function fullText(parameters: SchemaNode): string {
  return parameters
    .members()
    .map(({ key, value }) => `${key}=${value}`)
    .sort()
    .join(',');
}

export interface IgnoredHint {
  readonly hints: readonly [before: Hint | undefined, after: Hint | undefined];
  /** What a converter that reads them makes of each side, in DDL. */
  readonly hinted: readonly [before: string, after: string];
}

/** For a column that keeps its type: whether it would not, by hints that the mapping does not read. */
export function ignoredHint(before: Slot, after: Slot): IgnoredHint | undefined {
  const [old, next] = [before.type, after.type];
  if (old.kind !== 'atom' || next.kind !== 'atom' || next.origin.some(({ key }) => key === 'x-spark-type'))
    return undefined;
  const [first, second] = [hintAt(before, old), hintAt(after, next)];
  // A hint that a new option reads was not edited.
  if (first?.type === second?.type && first?.logicalType === second?.logicalType) return undefined;
  const unread = (hint: Hint | undefined, atom: Atom): Hint | undefined => {
    const isRead = atom.isSet && hint?.keywords.every(({ key }) => atom.origin.some((node) => node.key === key));
    return isRead ? undefined : hint;
  };
  const hints = [unread(first, old), unread(second, next)] as const;
  const hinted = [hints[0]?.type ?? ddlName(old.spark), hints[1]?.type ?? ddlName(next.spark)] as const;
  if (hinted[0] !== hinted[1]) return { hints, hinted };
  const logical = hints.map((hint, index) => present([hinted[index], hint?.logicalType]).join(' as ')) as [
    string,
    string,
  ];
  return logical[0] === logical[1] ? undefined : { hints, hinted: logical };
}
