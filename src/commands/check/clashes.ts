import type { Change, Step } from '../../diff/change.js';
import { columnName, lastStep } from '../../diff/change.js';
import type { SchemaChanges } from '../../diff/compare.js';
import { retypingOf } from '../../diff/retyping.js';
import { Budget } from '../../mapping/facts/budget.js';
import type { Mapped } from '../../mapping/graph.js';
import { isAtom, slotsOf } from '../../mapping/graph.js';
import { sameType } from '../../mapping/same-type.js';
import { isIceberg } from '../../mapping/snapshots/snapshot.js';
import type { ProjectSchema } from '../../project/inventory/schema.js';
import type { Pair } from '../../project/pairing/pair.js';
import { areVersions, isHigherMajor } from '../../project/pairing/version-names.js';
import { olderVersions } from '../../project/tables/lineages.js';
import { tableOfSnapshot } from '../../project/tables/snapshots.js';
import { type Direction, Table } from '../../project/tables/table.js';
import type { Tables } from '../../project/tables/tables.js';
import { isRetyping, ruleOf } from '../../rules/entries/index.js';
import type { SiblingRelation } from '../../rules/grade.js';
import { getOrCreate, groupBy, lazy, NONE, uniqueBy } from '../../support/collections.js';

/** A column whose type differs from that in another schema of its table. */
export interface Clash {
  readonly sibling: ProjectSchema;
  readonly relation: SiblingRelation;
  /** From the type that the table has first to the one that follows. */
  readonly change: Change;
  /** From the other schema's type to that of the changed one, which is what tells the line to blame. */
  readonly edit: Change;
}

type Compare = (sibling: ProjectSchema) => readonly Change[];
type ColumnPath = readonly string[];

/** The retypings that show only against another schema of the table than the one that a pair is compared with. */
export function findClashes(
  pair: Pair,
  { changes, obstacles }: SchemaChanges,
  tables: Tables,
  compareWith: Compare,
): Clash[] {
  const schema = pair.after as ProjectSchema;
  if (pair.isNewMajor) return [];
  const name = tables.nameOf(pair);
  const joinsTable = !pair.before || (name !== null && name !== tables.formerNameOf(pair));
  const own = lazy(() => new Table([{ id: '', schema, isOld: false, isCurrent: true }]));
  const added = [...newColumnsAmong(changes), ...obstacles.map(({ path }) => namesOf(path))];
  const topColumns = lazy((): ColumnPath[] =>
    own()
      .schemasWith([])
      .flatMap(({ slot }) => slotsOf(slot.type))
      .map((slot) => [slot.name.toLowerCase()]),
  );
  const search = (table: Table, columns: readonly ColumnPath[], direction: Direction): Clash[] =>
    findClashesInTable(table, own, schema, columns, direction, compareWith);
  const retyped = changes.filter(({ kind }) => isRetyping(kind));
  // Snowplow's loader merges a version with all before it, so a type that it once refused is refused again.
  const isSnowplow = schema.side.config.options.mapping === 'snowplow';

  const found = skippedVersions(pair, tables, isSnowplow).flatMap((sibling) =>
    compareWith(sibling)
      .filter(isClash)
      .map((edit) => clashWith(sibling, schema, edit, 'back')),
  );
  for (const table of joinsTable || added.length + retyped.length > 0 ? tables.sharedBy(pair) : NONE) {
    // What a retyping does to earlier rows is told by the retyping itself.
    found.push(
      ...search(table, added, 'back'),
      ...search(table, [...added, ...retyped.map(({ path }) => namesOf(path))], 'ahead'),
    );
    // Schemas that get a table's name together were one table already, or else their clash is as old as they are.
    const onJoining = joinsTable
      ? [...search(table, topColumns(), 'back'), ...search(table, topColumns(), 'ahead')]
      : NONE;
    found.push(...onJoining.filter(({ sibling }) => !pair.before || tables.wasIn(name, sibling)));
  }
  const snapshot = (!pair.before || added.length > 0) && tables.snapshotOf(pair);
  if (snapshot) {
    const storesSmallAsInt = isIceberg(snapshot, schema.side.config.policy.targets);
    const isStoredAs = ({ edit }: Clash): boolean =>
      storesSmallAsInt && isAtom(edit.before, 'integer') && (isAtom(edit.after, 'byte') || isAtom(edit.after, 'short'));
    found.push(
      ...search(tableOfSnapshot(snapshot), pair.before ? added : topColumns(), 'back').filter(
        (clash) => !isStoredAs(clash),
      ),
    );
  }
  if (found.length === 0) return found;
  // To that loader all retypings are alike. Elsewhere a safe one must not stand in for a break.
  const keyOf = ({ kind, path }: Change): string => `${isSnowplow ? '' : kind} ${columnName(path)}`;
  const told = new Set(retyped.map(keyOf));
  const isTold = ({ change, edit }: Clash): boolean =>
    told.has(keyOf(change)) || (told.has(keyOf(edit)) && ruleOf(edit.kind).level === 'breaking');
  return uniqueBy(found, ({ change }) => keyOf(change)).filter((clash) => !isTold(clash));
}

/** The earlier versions to hold every column against: in a registry export, those that came with the change. */
function skippedVersions(pair: Pair, tables: Tables, isSnowplow: boolean): ProjectSchema[] {
  const { before, after, file } = pair;
  const schema = after as ProjectSchema;
  // An export that is new as a whole only records what happened before the check was there.
  const isRecordOfPast = !before && !tables.wasAtBase(file);
  const skipped = isRecordOfPast
    ? []
    : olderVersions([schema]).filter(({ version = 0 }) => version > (before?.version ?? 0));
  const earlier = isSnowplow && before ? tables.sharedBy(pair).flatMap((table) => table.earlierThan(schema)) : NONE;
  return [...earlier, ...skipped].reverse();
}

/** Holds each column against the nearest schema that has it. A field that this one lacks may be in one further off. */
function findClashesInTable(
  table: Table,
  own: () => Table,
  schema: ProjectSchema,
  columns: readonly ColumnPath[],
  direction: Direction,
  compareWith: Compare,
): Clash[] {
  const clashes: Clash[] = [];
  const pending = new Map(columns.map((names) => [JSON.stringify(names), names]));
  const byTopColumn = new Map<ProjectSchema, Map<string | undefined, Change[]>>();
  for (const names of pending.values()) {
    const nearest = table.nearestWith(names, schema, direction);
    const [ours] = nearest ? own().schemasWith(names) : NONE;
    // Most columns agree, and then the two schemas need no comparison as wholes.
    if (!nearest || !ours || sameType(nearest.slot.type, ours.slot.type, new Budget(ours.slot.node))) continue;
    const sibling = nearest.member.schema;
    const groups = getOrCreate(byTopColumn, sibling, () =>
      groupBy(compareWith(sibling), ({ path }) => namesOf(path)[0]),
    );
    const inside = (names.length === 0 ? [...groups.values()].flat() : (groups.get(names[0]) ?? NONE)).filter(
      ({ path }) => startsWith(namesOf(path), names),
    );
    for (const further of newColumnsAmong(inside)) pending.set(JSON.stringify(further), further);
    for (const edit of inside.filter(isClash)) {
      const clash = clashWith(sibling, schema, edit, direction);
      // Where the schemas of a table disagreed already, siding with one of them brings nothing in.
      const isInLine =
        clash.relation !== 'beside' &&
        !isHigherMajor(schema.path, sibling.path) &&
        !isHigherMajor(sibling.path, schema.path);
      if (isInLine || !table.hadType(namesOf(edit.path), edit.after as Mapped, schema)) clashes.push(clash);
    }
  }
  return clashes;
}

function clashWith(sibling: ProjectSchema, schema: ProjectSchema, edit: Change, direction: Direction): Clash {
  if (sibling.stored) return { sibling, relation: 'snapshot', change: edit, edit };
  const isVersion =
    areVersions(sibling.path, schema.path) ||
    (sibling.version !== undefined && sibling.name.startsWith(`${schema.name} `));
  if (!isVersion || direction === 'back')
    return { sibling, relation: isVersion ? 'earlier' : 'beside', change: edit, edit };
  // Readers go by the later version, so it is the changed schema's values that must fit.
  const [before, after] = [edit.after as Mapped, edit.before as Mapped];
  const path = edit.path.map((step) => ({ ...step, before: step.after, after: step.before }));
  return {
    sibling,
    relation: 'later',
    edit,
    change: { kind: retypingOf(before, after) ?? 'type-changed', path, before, after, more: edit.more },
  };
}

/** Fields that only look renamed, as `user_id` and `userId` do, are two columns of the table. */
function isClash({ kind, path }: Change): boolean {
  return (
    isRetyping(kind) && path.every(({ before, after }) => before?.name.toLowerCase() === after?.name.toLowerCase())
  );
}

function newColumnsAmong(changes: readonly Change[]): ColumnPath[] {
  const bringsName = (change: Change): boolean =>
    change.kind === 'field-renamed'
      ? lastStep(change).name.toLowerCase() !== change.newName.toLowerCase()
      : ruleOf(change.kind).kind === 'addition';
  return changes.filter(bringsName).map(({ path }) => namesOf(path));
}

function namesOf(path: readonly Step[]): ColumnPath {
  return path.slice(1).map(({ after }) => after?.name.toLowerCase() ?? '\0');
}

function startsWith(names: ColumnPath, start: ColumnPath): boolean {
  return start.every((name, index) => name === names[index]);
}
