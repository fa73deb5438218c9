import type { Change, Step } from '../diff/change.js';
import { tryExpand } from '../mapping/expand.js';
import { fieldNamed } from '../mapping/spark/names.js';
import { tableNameParts } from '../mapping/spark/table-name.js';
import type { SparkType, StructField, StructType } from '../mapping/spark/types.js';
import type { ProjectSchema } from '../project/inventory/schema.js';
import { idOf, mapProjectSchema } from '../project/inventory/schema.js';
import type { Pair } from '../project/pairing/pair.js';
import { areVersions } from '../project/pairing/version-names.js';
import type { TableSchema } from '../project/tables/table.js';
import type { Tables } from '../project/tables/tables.js';
import { ruleOf } from '../rules/entries/index.js';
import { groupBy, NONE, present } from '../support/collections.js';
import { orUndefined } from '../support/errors.js';
import { LIMITS } from '../support/limits.js';
import type { Watch, WatchedTable } from './watch.js';
import { EACH } from './watch.js';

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
  tables: Tables,
): WatchedTable {
  const [before, after] = (['before', 'after'] as const).map((moment) => {
    const types = present(pairs.map((pair) => pair[moment])).map(columnsOfSchema);
    return types.length === 0 || types.includes(undefined)
      ? undefined
      : (present<SparkType>(types).reduce(merged) as StructType);
  });
  const declared = [...(before?.fields ?? NONE), ...(after?.fields ?? NONE)];
  const stored = orUndefined(() => tables.snapshots.of(name))?.type.fields ?? NONE;
  const extras = [...stored.entries()].filter(([, field]) => !fieldNamed(declared, field.name));
  const withExtras = (type: StructType | undefined): StructType | undefined =>
    type && {
      ...type,
      fields: extras.reduce((fields, [index, field]) => fields.toSpliced(index, 0, field), type.fields),
    };
  return { name: partsOfTable(name), before: withExtras(before), after: withExtras(after), watches };
}

/** Whether a schema beside the changed one, and no mere version of it, goes on writing the column to their table. */
export function isStillWritten(pair: Pair, { path }: Watch, tables: Tables): boolean {
  const writes = ({ isCurrent, schema }: TableSchema): boolean =>
    isCurrent &&
    schema.side !== pair.before?.side &&
    schema.side.has(schema.path) &&
    schema.version === undefined &&
    idOf(schema) !== (pair.after && idOf(pair.after)) &&
    !(pair.after && areVersions(schema.path, pair.file));
  const names = path.map((step) => (step === EACH ? '' : step));
  return tables.sharedBy(pair).some((table) => table.schemasWith(names).some(({ member }) => writes(member)));
}

function columnsOfSchema(schema: ProjectSchema): StructType | undefined {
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
