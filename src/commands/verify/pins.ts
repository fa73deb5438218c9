import { isObject } from '../../documents/json.js';
import type { SchemaNode } from '../../documents/node.js';
import { simpleString } from '../../mapping/spark/print-ddl.js';
import type { SparkType } from '../../mapping/spark/types.js';
import { append, present, unique } from '../../support/collections.js';
import { isFailure, type Match, type TableComparison } from './columns.js';

/** An `x-spark-type` to put into the schema at `pointer`. */
export interface Pin {
  readonly column: string;
  readonly file: string;
  readonly line: number;
  readonly pointer: string;
  readonly type: string;
}

/** The pins that give each table its types. Where a column cannot take one of its own, the column above it does. */
export function findPins(comparisons: readonly TableComparison[]): Pin[][] {
  const users = new Map<SchemaNode, Match[]>();
  for (const match of comparisons.flatMap(({ matches }) => matches)) {
    const { alternatives, refs } = match.slot;
    const schemas = [...alternatives.flatMap(({ all }) => all), ...present(refs.map(({ target }) => target))];
    for (const schema of unique(schemas)) append(users, schema, match);
  }
  return comparisons.map((comparison) => pinsOfTable(comparison, users));
}

function pinsOfTable({ root, differences }: TableComparison, users: ReadonlyMap<SchemaNode, readonly Match[]>): Pin[] {
  const typeOf = ({ table }: Match): string => simpleString(table as SparkType);
  const placeOf = (match: Match): SchemaNode | undefined => {
    if (!match.parent) return root;
    const [only, ...others] = match.slot.alternatives;
    const schema = only?.all.find(({ value }) => isObject(value) && 'x-spark-type' in value) ?? only?.all[0];
    // A shared definition takes a pin only if all its columns want the same.
    const suitsAll = schema && users.get(schema)?.every((user) => user.table && typeOf(user) === typeOf(match));
    return suitsAll && others.length === 0 && isObject(schema.value) ? schema : undefined;
  };
  const pinnable = (match: Match): Match => (placeOf(match) ? match : pinnable(match.parent as Match));
  const pinned = new Set(differences.filter(isFailure).map(({ at }) => pinnable(at)));
  const isBelowPin = ({ parent }: Match): boolean => parent !== undefined && (pinned.has(parent) || isBelowPin(parent));
  const byPlace = new Map(
    [...pinned].filter((match) => !isBelowPin(match)).map((match) => [placeOf(match) as SchemaNode, match]),
  );
  return [...byPlace].map(([{ file, line, pointer }, match]) => ({
    column: match.column,
    file,
    line,
    pointer,
    type: typeOf(match),
  }));
}
