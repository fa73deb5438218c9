import type { Change, Step } from '../../diff/change.js';
import { columnName, lastStep } from '../../diff/change.js';
import type { SchemaChanges } from '../../diff/compare.js';
import { retypingOf } from '../../diff/retyping.js';
import { withoutExtension } from '../../documents/file-names.js';
import { sameType, tableHasType } from '../../mapping/compare-types.js';
import { Budget } from '../../mapping/facts/budget.js';
import type { Mapped } from '../../mapping/graph.js';
import { slotsOf } from '../../mapping/graph.js';
import type { Schema } from '../../project/inventory/schema.js';
import type { Pair } from '../../project/pairing/pairer.js';
import { areVersions, isHigherMajor } from '../../project/pairing/version-names.js';
import { olderVersions } from '../../project/tables/lineages.js';
import { isSameTable } from '../../project/tables/moves.js';
import type { SavedSnapshot } from '../../project/tables/snapshots.js';
import type { Direction } from '../../project/tables/table.js';
import { Table } from '../../project/tables/table.js';
import type { Tables } from '../../project/tables/tables.js';
import { isRetyping, ruleOf } from '../../rules/entries/index.js';
import type { SiblingRelation } from '../../rules/grade.js';
import { getOrCreate, groupBy, lazy, NONE, uniqueBy } from '../../support/collections.js';
import { storedTypeIn } from '../../targets/index.js';

/** A column that has another type in a sibling: another schema of the same table, or the table's snapshot. */
export interface Clash {
  readonly sibling: Sibling;
  readonly relation: SiblingRelation;
  /** From the type that the table has first to the one that follows. */
  readonly change: Change;
  /** From the sibling's type to that of the changed schema. It tells which line to blame. */
  readonly edit: Change;
}

export type Sibling = Schema | SavedSnapshot;

/** Gives the changes that lead from a sibling to the changed schema. */
type DiffWith = (sibling: Sibling) => readonly Change[];

/** The names from the root down to a column, in lower case. */
type ColumnPath = readonly string[];

/** The changed schema, and how to hold it against a sibling. */
interface ClashSearch {
  readonly schema: Schema;
  /** A table of this schema alone, in which its columns can be looked up. */
  readonly own: () => Table;
  readonly diffWith: DiffWith;
}

/** Finds the retypings that show only against a sibling, and not against the schema's own old version. */
export function findClashes(
  pair: Pair,
  { changes, obstacles }: SchemaChanges,
  tables: Tables,
  diffWith: DiffWith,
): Clash[] {
  if (pair.isNewMajor && tables.nameOf(pair) === null) return [];
  const schema = pair.after as Schema;
  const own = lazy(() => new Table([{ id: '', schema, isOld: false, isCurrent: true }]));
  const search = { schema, own, diffWith };
  const added = [...newColumnsAmong(changes), ...obstacles.map(({ path }) => namesOf(path))];
  const retyped = changes.filter(({ kind }) => isRetyping(kind));
  const isNewToTable = !pair.before || pair.isNewMajor;
  const snapshot = (isNewToTable || added.length > 0) && tables.snapshotOf(pair);
  const isSnowplow = schema.side.config.options.mapping === 'snowplow';
  const found = [
    ...(pair.isNewMajor ? NONE : skippedVersions(pair, tables, isSnowplow)).flatMap((version) =>
      diffWith(version)
        .filter(isClash)
        .map((edit) => clashWith(version, schema, edit, 'back')),
    ),
    ...findSchemaClashes(pair, added, retyped, tables, search),
    ...(snapshot ? findSnapshotClashes(snapshot, isNewToTable ? topColumns(search) : added, search) : NONE),
  ];
  if (found.length === 0) return found;
  // To Snowplow's loader all retypings are alike. Elsewhere a safe one must not stand in for a break.
  const keyOf = ({ kind, path }: Change): string => `${isSnowplow ? '' : kind} ${columnName(path)}`;
  const reported = new Set(pair.isNewMajor ? NONE : retyped.map(keyOf));
  const isReported = ({ change, edit }: Clash): boolean =>
    reported.has(keyOf(change)) || (reported.has(keyOf(edit)) && ruleOf(edit.kind).level === 'breaking');
  return uniqueBy(found, ({ change }) => keyOf(change)).filter((clash) => !isReported(clash));
}

/**
 * The earlier versions to hold every column against. In a registry export, those are the ones that came with the change.
 * Snowplow's loader merges a version with all before it, so a type that it once refused is refused again.
 */
function skippedVersions(pair: Pair, tables: Tables, isSnowplow: boolean): Schema[] {
  const { before, after, file } = pair;
  const schema = after as Schema;
  // An export that is new as a whole only records what happened before the check was there.
  const isRecordOfPast = !before && !tables.wasAtBase(file);
  const skipped = isRecordOfPast
    ? []
    : olderVersions([schema]).filter(({ version = 0 }) => version > (before?.version ?? 0));
  const earlier = isSnowplow && before ? tables.sharedBy(pair).flatMap((table) => table.earlierThan(schema)) : NONE;
  return [...earlier, ...skipped].reverse();
}

function findSchemaClashes(
  pair: Pair,
  added: readonly ColumnPath[],
  retyped: readonly Change[],
  tables: Tables,
  search: ClashSearch,
): Clash[] {
  const name = tables.homeOf(pair);
  const former = tables.formerHomeOf(pair);
  const joinsTable = !pair.before || (name !== null && !isSameTable(name, former));
  const isNewCompany = (sibling: Schema, direction: Direction): boolean => {
    const old = tables.homeAtBase(sibling);
    if (!pair.before || isSameTable(old, name)) return true;
    // The clash of two schemas that had one table already is as old as they are. Two that both come in are compared once.
    const wereOneTable =
      isSameTable(old, former) || (old === null && former === null && areVersionsOrCopies(sibling.path, pair.file));
    return !wereOneTable && direction === 'back';
  };
  if (!joinsTable && added.length + retyped.length === 0) return [];
  return tables.sharedBy(pair).flatMap((table) => {
    const onJoining = (joinsTable ? DIRECTIONS : NONE).flatMap((direction) =>
      findClashesAt(table, topColumns(search), direction, search).filter(({ sibling }) =>
        isNewCompany(sibling as Schema, direction),
      ),
    );
    return [
      ...findClashesAt(table, added, 'back', search),
      // What a retyping does to the rows of earlier schemas is reported by the retyping itself.
      ...findClashesAt(table, [...added, ...retyped.map(({ path }) => namesOf(path))], 'ahead', search),
      ...onJoining,
    ];
  });
}

function areVersionsOrCopies(first: string, second: string): boolean {
  return first !== second && (areVersions(first, second) || withoutExtension(first) === withoutExtension(second));
}

const DIRECTIONS: readonly Direction[] = ['back', 'ahead'];

/** Holds each column against the nearest schema that has it. A field that this one lacks may be in one further off. */
function findClashesAt(
  table: Table,
  columns: readonly ColumnPath[],
  direction: Direction,
  { schema, own, diffWith }: ClashSearch,
): Clash[] {
  const clashes: Clash[] = [];
  const pending = new Map(columns.map((names) => [JSON.stringify(names), names]));
  const bySibling = new Map<Schema, ChangesBelow>();
  for (const names of pending.values()) {
    const nearest = table.nearestWith(names, schema, direction);
    const [ours] = nearest ? own().schemasWith(names) : NONE;
    // Most columns agree, and then the two schemas need no comparison as wholes.
    if (!nearest || !ours || sameType(nearest.slot.type, ours.slot.type, new Budget(ours.slot.node))) continue;
    const sibling = nearest.member.schema;
    const inside = getOrCreate(bySibling, sibling, () => indexByColumn(diffWith(sibling)))(names);
    for (const further of newColumnsAmong(inside)) pending.set(JSON.stringify(further), further);
    for (const edit of inside.filter(isClash)) {
      const clash = clashWith(sibling, schema, edit, direction);
      const isSameMajor =
        clash.relation !== 'beside' &&
        !isHigherMajor(schema.path, sibling.path) &&
        !isHigherMajor(sibling.path, schema.path);
      // Where the schemas of a table disagreed already, taking the type of one of them breaks nothing new.
      if (isSameMajor || !table.hadType(namesOf(edit.path), edit.after as Mapped, schema)) clashes.push(clash);
    }
  }
  return clashes;
}

function findSnapshotClashes(
  snapshot: SavedSnapshot,
  columns: readonly ColumnPath[],
  { schema, diffWith }: ClashSearch,
): Clash[] {
  const stored = storedTypeIn(snapshot, schema.side.config.policy.targets);
  const isStoredSo = ({ before, after }: Change): boolean =>
    before?.kind === 'atom' && after?.kind === 'atom' && tableHasType(before.spark, after.spark, stored);
  return columns
    .flatMap(indexByColumn(diffWith(snapshot)))
    .filter((edit) => isClash(edit) && !isStoredSo(edit))
    .map((edit) => ({ sibling: snapshot, relation: 'snapshot', change: edit, edit }));
}

/** Gives the changes at a column and inside it. */
type ChangesBelow = (column: ColumnPath) => readonly Change[];

function indexByColumn(changes: readonly Change[]): ChangesBelow {
  const byTopColumn = groupBy(changes, ({ path }) => namesOf(path)[0]);
  return (column) =>
    (column.length === 0 ? [...byTopColumn.values()].flat() : (byTopColumn.get(column[0]) ?? NONE)).filter(
      ({ path }) => {
        const names = namesOf(path);
        return column.every((name, index) => name === names[index]);
      },
    );
}

function clashWith(sibling: Schema, schema: Schema, edit: Change, direction: Direction): Clash {
  const isVersion =
    areVersions(sibling.path, schema.path) ||
    (sibling.version !== undefined && sibling.name.startsWith(`${schema.name} `));
  if (!isVersion || direction === 'back')
    return { sibling, relation: isVersion ? 'earlier' : 'beside', change: edit, edit };
  // Readers go by the later version, so it is the changed schema's values that must fit.
  const [before, after] = [edit.after as Mapped, edit.before as Mapped];
  const path = edit.path.map((step) => ({ ...step, before: step.after, after: step.before }));
  const change: Change = { kind: retypingOf(before, after) ?? 'type-changed', path, before, after, more: edit.more };
  return { sibling, relation: 'later', edit, change };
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

function topColumns({ own }: ClashSearch): ColumnPath[] {
  return own()
    .schemasWith([])
    .flatMap(({ slot }) => slotsOf(slot.type))
    .map(({ name }) => [name.toLowerCase()]);
}

function namesOf(path: readonly Step[]): ColumnPath {
  return path.slice(1).map(({ after }) => after?.name.toLowerCase() ?? '\0');
}
