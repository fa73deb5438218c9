import type { Change, Step } from '../diff/change.js';
import { tryExpand } from '../mapping/expand.js';
import { fieldNamed } from '../mapping/spark/names.js';
import { tableNameParts } from '../mapping/spark/table-name.js';
import type { SparkType, StructField, StructType } from '../mapping/spark/types.js';
import type { Schema } from '../project/inventory/schema.js';
import { idOf, mapProjectSchema } from '../project/inventory/schema.js';
import type { Pair } from '../project/pairing/pairer.js';
import { areVersions } from '../project/pairing/version-names.js';
import { isSameTable } from '../project/tables/moves.js';
import type { Snapshots } from '../project/tables/snapshots.js';
import type { TableSchema } from '../project/tables/table.js';
import type { Tables } from '../project/tables/tables.js';
import { ruleOf } from '../rules/entries/index.js';
import { groupBy, NONE, present } from '../support/collections.js';
import { orUndefined } from '../support/errors.js';
import { LIMITS } from '../support/limits.js';
import { HOLE } from './queries/passage.js';

/** The step to every element of an array, or every value of a map. */
export const EACH = '\0';

/** A column whose readers are wanted. All names are in lower case. */
export interface Watch {
  /** Fields, `EACH`, and then keys inside JSON text. It is empty for the whole table. */
  readonly path: readonly string[];
  /** The same, with the new name of each parent that was renamed. */
  readonly newPath: readonly string[];
  /** Only the first three can make a query fail. */
  readonly change: 'removal' | 'rename' | 'retyping' | 'other';
  readonly newName?: string | undefined;
}

/** A table that a change touches. */
export interface WatchedTable {
  readonly name: readonly string[];
  /** Undefined where its columns are not known. */
  readonly before: StructType | undefined;
  readonly after: StructType | undefined;
  readonly watches: readonly Watch[];
}

/** Whether two names may be one table, as `orders` and `main.sales.orders` may. A parameter may be anything. */
export function mayBeSameTable(written: readonly string[], known: readonly string[]): boolean {
  return written.every((part, index) => {
    const other = known[index + known.length - written.length];
    if (other === undefined || !part.includes(HOLE)) return other === undefined || other === part;
    const pieces = part.split(HOLE);
    return other.startsWith(pieces[0] as string) && other.endsWith(pieces.at(-1) as string);
  });
}

/** What readers need to know of a change, once the schema's types have been let go. */
export function describeWatch(change: Change): Watch {
  const steps = change.path.slice(1);
  const hidden =
    change.kind === 'fallback-shape-changed'
      ? change.hidden?.path
      : change.kind === 'pin-mismatch'
        ? change.mismatch.inside
        : NONE;
  const inside = (hidden ?? NONE).flatMap((step) =>
    step === 'content' ? [] : typeof step === 'object' && 'key' in step ? step.key.toLowerCase() : EACH,
  );
  const pathBy = (nameOf: (step: Step) => string): string[] => [
    ...steps.map((step) => (step.kind === 'field' ? nameOf(step).toLowerCase() : EACH)),
    ...inside,
  ];
  const { kind } = ruleOf(change.kind);
  return {
    path: pathBy(({ name }) => name),
    newPath: pathBy((step) =>
      step === steps.at(-1) && change.kind === 'field-renamed' ? step.name : (step.after?.name ?? step.name),
    ),
    change:
      kind === 'removal' || kind === 'retyping' || change.kind === 'field-renamed'
        ? (kind as Watch['change'])
        : 'other',
    newName: change.kind === 'field-renamed' ? change.newName.toLowerCase() : undefined,
  };
}

export function partsOfTable(name: string): string[] {
  return orUndefined(() => tableNameParts(name.toLowerCase())) ?? name.toLowerCase().split('.');
}

/** The table of these changed schemas, with the further columns that its snapshot shows. */
export function watchedTable(
  name: string,
  pairs: readonly Pair[],
  watches: readonly Watch[],
  snapshots: Snapshots,
): WatchedTable {
  const [before, after] = (['before', 'after'] as const).map((moment) => {
    const types = present(pairs.map((pair) => pair[moment])).map(columnsOfSchema);
    return types.length === 0 || types.includes(undefined)
      ? undefined
      : (present<SparkType>(types).reduce(merged) as StructType);
  });
  const declared = [...(before?.fields ?? NONE), ...(after?.fields ?? NONE)];
  const stored = orUndefined(() => snapshots.of(name))?.type.fields ?? NONE;
  const extras = [...stored.entries()].filter(([, field]) => !fieldNamed(declared, field.name));
  const withExtras = (type: StructType | undefined): StructType | undefined =>
    type && {
      ...type,
      fields: extras.reduce((fields, [index, field]) => fields.toSpliced(index, 0, field), type.fields),
    };
  return { name: partsOfTable(name), before: withExtras(before), after: withExtras(after), watches };
}

/** Whether a schema beside the changed one, and no mere version of it, goes on writing the column to their table. */
export function isStillWritten(pair: Pair, { path }: Watch, tables: Tables, isBasePolicy: boolean): boolean {
  const writes = ({ isCurrent, schema }: TableSchema): boolean =>
    isCurrent &&
    schema.side !== pair.before?.side &&
    schema.side.has(schema.path) &&
    schema.version === undefined &&
    (!isBasePolicy || isSameTable(tables.nameAtBase(schema), tables.formerNameOf(pair))) &&
    idOf(schema) !== (pair.after && idOf(pair.after)) &&
    !(pair.after && areVersions(schema.path, pair.file));
  const names = path.map((step) => (step === EACH ? '' : step));
  return tables.sharedBy(pair).some((table) => table.schemasWith(names).some(({ member }) => writes(member)));
}

function columnsOfSchema(schema: Schema): StructType | undefined {
  const type = orUndefined(() => tryExpand(mapProjectSchema(schema).root.type, [], LIMITS.expandedColumns));
  return type?.kind === 'struct' ? type : undefined;
}

function merged(first: SparkType, second: SparkType): SparkType {
  if (first.kind === 'array' && second.kind === 'array')
    return { ...first, element: merged(first.element, second.element) };
  if (first.kind !== 'struct' || second.kind !== 'struct') return first;
  const byName = groupBy([...first.fields, ...second.fields], ({ name }) => name.toLowerCase());
  return {
    ...first,
    fields: [...byName.values()].map((alike) => ({
      ...(alike[0] as StructField),
      type: alike.map(({ type }) => type).reduce(merged),
    })),
  };
}
