import { sameOuterType } from '../mapping/compare-types.js';
import type { StructType } from '../mapping/spark/types.js';
import { typeAt } from '../mapping/spark/types.js';
import { idOf } from '../project/inventory/schema.js';
import type { Pair } from '../project/pairing/pairer.js';
import { areVersions } from '../project/pairing/version-names.js';
import type { BothSides } from '../project/sides/sides.js';
import { isSameTable } from '../project/tables/moves.js';
import type { TableSchema } from '../project/tables/table.js';
import type { Tables } from '../project/tables/tables.js';
import { groupBy, present } from '../support/collections.js';
import { orUndefined } from '../support/errors.js';
import type { QueryEvidence, ReaderRequest } from './evidence.js';
import { findEvidence } from './evidence.js';
import type { Watch } from './watch.js';
import { EACH } from './watch.js';
import { columnsOfSchema, watchedTable } from './watched-table.js';

/** A column of a changed schema whose readers are wanted. */
export interface WatchRequest {
  readonly pair: Pair;
  readonly watch: Watch | undefined;
}

/** Finds the queries that use each watched column, with their owners. It searches nothing unless a named table changes. */
export async function findReaders(
  requests: readonly WatchRequest[],
  tables: Tables,
  sides: BothSides,
  request: ReaderRequest,
): Promise<Map<Watch, QueryEvidence>> {
  // Under the base's policy, nothing that the change says of the tables may hide a reader.
  const isBasePolicy = sides.policyFrom === 'base';
  const snapshots = isBasePolicy ? tables.baseSnapshots : tables.snapshots;
  const asked = new Map<Watch, Watch>();
  const events = [...groupBy(requests, ({ pair }) => pair)].flatMap(([pair, own]) => {
    const name = tables.nameOf(pair) ?? tables.formerNameOf(pair);
    const wanted = present(own.map(({ watch }) => watch));
    if (name === null || wanted.length === 0) return [];
    const placements = tables.placementsOf(pair, snapshots);
    const [before, after] = [columnsOfSchema(pair.before), columnsOfSchema(pair.after)];
    const stored = orUndefined(() => tables.snapshotOf(pair, snapshots))?.type;
    const watches = wanted.flatMap((watch) => {
      const names = watch.newPath.map((step) => (step === EACH ? '' : step));
      // What the table has already cannot make a query fail.
      if (watch.change === 'addition' && watch.wantsOnlyHarm && tables.hadColumn(pair, names, snapshots)) return [];
      if (watch.change === 'retyping' && watch.wantsOnlyHarm && stored && after && hasTypeAlready(stored, after, names))
        return [];
      const takesAway = watch.change === 'removal' || watch.change === 'rename';
      const isKept = takesAway && isStillWritten(pair, watch, tables, isBasePolicy);
      const leavesJson = watch.leavesJson || (takesAway && !isKept && placements.some(({ as }) => as === 'json'));
      const told: Watch = { ...watch, change: isKept ? 'other' : watch.change, leavesJson };
      asked.set(told, watch);
      return told;
    });
    return watches.length > 0 ? { name, before, after, placements, watches } : [];
  });
  if (events.length === 0) return new Map();
  const watched = [...groupBy(events, ({ name }) => name.toLowerCase())].map(([name, own]) =>
    watchedTable(name, own, orUndefined(() => snapshots.of(name))?.type),
  );
  const found = await findEvidence(watched, snapshots, sides, request);
  return new Map([...found].map(([watch, evidence]) => [asked.get(watch) as Watch, evidence]));
}

function hasTypeAlready(stored: StructType, after: StructType, names: readonly string[]): boolean {
  const [own, next] = [stored, after].map((type) =>
    typeAt(
      type,
      names.map((name) => name || 'element'),
    ),
  );
  return own !== undefined && next !== undefined && sameOuterType(own, next);
}

/** Whether a schema beside the changed one, and no mere version of it, goes on writing the column to their table. */
function isStillWritten(pair: Pair, { path }: Watch, tables: Tables, isBasePolicy: boolean): boolean {
  const writes = ({ isCurrent, schema }: TableSchema): boolean =>
    isCurrent &&
    schema.side !== pair.before?.side &&
    schema.side.has(schema.path) &&
    schema.version === undefined &&
    (!isBasePolicy || isSameTable(tables.homeAtBase(schema), tables.formerHomeOf(pair))) &&
    idOf(schema) !== (pair.after && idOf(pair.after)) &&
    !(pair.after && areVersions(schema.path, pair.file));
  const names = path.map((step) => (step === EACH ? '' : step));
  return tables.sharedBy(pair).some((table) => table.schemasWith(names).some(({ member }) => writes(member)));
}
