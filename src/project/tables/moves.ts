import { groupBy, lazy, NONE } from '../../support/collections.js';
import { code } from '../../support/wording.js';
import type { Address, Schema } from '../inventory/schema.js';
import { addressOf, placeOf } from '../inventory/schema.js';
import type { Pairs } from '../pairing/find-pairs.js';
import type { Pair } from '../pairing/pairer.js';
import { pairOf, placeOfPair } from '../pairing/pairer.js';
import { sortedByVersion } from '../pairing/version-names.js';
import type { BothSides } from '../sides/sides.js';
import type { BothTableNames } from './table-names.js';
import { NamedSchemas, TableNames } from './table-names.js';

/** The unchanged files that an edit of `tables` puts in one table with another. They must agree on each column's type. */
export function findJoinedFiles({ base, head }: BothSides, names: BothTableNames): string[] {
  if (JSON.stringify(base.config.policy.tables) === JSON.stringify(head.config.policy.tables)) return [];
  const byTable = groupBy(
    head.loadablePaths(),
    (file) => names.head.looksInto(file) || names.head.homeOf({ file })?.toLowerCase(),
  );
  return [...byTable].flatMap(([table, files]) => {
    if (table === undefined || table === true) return table ? files : [];
    const hasCompany = files.length > 1 || byTable.has(true);
    return hasCompany ? files.filter((file) => names.base.homeOf({ file })?.toLowerCase() !== table) : [];
  });
}

/** A table that an edit of `tables` hands from one file to another, though both are still there. */
export interface Handover {
  readonly table: string;
  readonly from: string;
  readonly to: string;
}

/** The head's own `tables` counts here under any policy, since it can only add a comparison. */
export function findHandovers({ base, head }: BothSides): Handover[] {
  if (JSON.stringify(base.config.policy.tables) === JSON.stringify(head.config.policy.tables)) return [];
  const [before, after] = [base, head].map((side) => {
    const names = new TableNames(side.config);
    return groupBy(side.loadablePaths(), (file) => names.homeOf({ file })?.toLowerCase());
  });
  return [...(before ?? [])].flatMap(([table, old]) => {
    const next = after?.get(table) ?? NONE;
    const [from, to] = [old, next].map((files) => sortedByVersion(files).at(-1));
    const isHandedOver =
      table && from && to && head.has(from) && base.has(to) && !next.some((file) => old.includes(file));
    return isHandedOver ? { table: new TableNames(base.config).nameOf({ file: from }) ?? table, from, to } : [];
  });
}

/** Compares the new schema of each such table with its old one, as two versions. */
export function withHandovers(found: Pairs, handovers: readonly Handover[]): Pairs {
  const added = handovers.flatMap(({ table, from, to }): Pair | [] => {
    const [[before], [after]] = [found.base.take([from]), found.head.take([to])];
    if (!before || !after) return [];
    return {
      ...pairOf({ ...before, path: to, step: { status: 'versioned', isNewMajor: false } }, after),
      majorsShare: table,
    };
  });
  const isReplaced = ({ file }: Pair): boolean =>
    added.some((pair) => pair.file === file) &&
    found.base.side.revision.entry(file)?.contentId === found.head.side.revision.entry(file)?.contentId;
  return { ...found, pairs: [...found.pairs.filter((pair) => !isReplaced(pair)), ...added] };
}

/** Settles what a new path means for the tables: an edit of the same table, a new table, or an old one left with no schema. */
export function withTableMoves(found: Pairs, names: BothTableNames): Pairs {
  if (names.base.isEmpty && names.head.isEmpty) return found;
  const atHead = lazy(() => new NamedSchemas(found.head, names.head));
  const pairs = found.pairs.flatMap((pair): Pair[] => {
    const { before, after, status, isNewMajor } = pair;
    if (!before || (!isNewMajor && status !== 'renamed')) return [pair];
    const [name, former] = [names.head.homeOf(placeOfPair(pair)), names.base.homeOf(formerPlaceOf(before))];
    const shared = [former, names.head.homeOf(formerPlaceOf(before))].find((old) => isSameTable(old, name));
    // Where the old version's file is gone, so is a schema that the new one leaves out.
    const kept = shared ?? (after || before.step?.status !== 'renamed' ? null : former);
    if (kept !== null) return [isNewMajor ? { ...pair, isNewMajor: false, majorsShare: kept } : pair];
    if (status !== 'renamed' || former === null || atHead().of(former).length > 0) return [pair];
    const { step: _step, ...old } = before;
    const removal = pairOf({ ...old, path: formerPlaceOf(before).file }, undefined);
    return [pair, { ...removal, movedTo: pair.file, leavesKeyBehind: name === null && !isNewMajor }];
  });
  return { ...found, pairs };
}

/** Once such a move is merged, no query is looked for, and nothing else would say so. */
export function lostNameNotices({ pairs }: Pairs, names: BothTableNames): string[] {
  return pairs.flatMap((pair) => {
    const former =
      pair.status === 'renamed' && pair.before && !pair.isNewMajor
        ? names.base.nameOf(formerPlaceOf(pair.before))
        : null;
    if (former === null || names.head.nameOf(placeOfPair(pair)) !== null) return [];
    return `${code(addressOf(placeOfPair(pair)))} filled ${code(former)}, and has no table at its new path. Name it under \`tables\`, or its queries are no longer checked.`;
  });
}

export function isSameTable(first: string | null, second: string | null): boolean {
  return first !== null && first.toLowerCase() === second?.toLowerCase();
}

/** Where a schema stood at the base, also if it stands in at the path of its next version. */
export function formerPlaceOf(before: Schema): Address {
  return placeOf(before, before.step ? before.file : before.path);
}
