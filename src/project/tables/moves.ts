import { groupBy, lazy } from '../../support/collections.js';
import type { Address, Schema } from '../inventory/schema.js';
import { placeOf } from '../inventory/schema.js';
import type { Pairs } from '../pairing/find-pairs.js';
import type { Pair } from '../pairing/pairer.js';
import { pairOf, placeOfPair } from '../pairing/pairer.js';
import type { BothSides } from '../sides/sides.js';
import type { BothTableNames } from './table-names.js';
import { NamedSchemas } from './table-names.js';

/** The unchanged files that an edit of `tables` puts in one table with another. They must agree on each column's type. */
export function findJoinedFiles({ base, head }: BothSides, names: BothTableNames): string[] {
  if (JSON.stringify(base.config.policy.tables) === JSON.stringify(head.config.policy.tables)) return [];
  const byTable = groupBy(
    head.loadablePaths(),
    (file) => names.head.looksInto(file) || names.head.nameOf({ file })?.toLowerCase(),
  );
  return [...byTable].flatMap(([table, files]) => {
    if (table === undefined || table === true) return table ? files : [];
    const hasCompany = files.length > 1 || byTable.has(true);
    return hasCompany ? files.filter((file) => names.base.nameOf({ file })?.toLowerCase() !== table) : [];
  });
}

/** Settles what a new path means for the tables: an edit of the same table, a new table, or an old one left with no schema. */
export function withTableMoves(found: Pairs, names: BothTableNames): Pairs {
  if (names.base.isEmpty && names.head.isEmpty) return found;
  const atHead = lazy(() => new NamedSchemas(found.head, names.head));
  const pairs = found.pairs.flatMap((pair): Pair[] => {
    const { before, after, status, isNewMajor } = pair;
    if (!before || (!isNewMajor && status !== 'renamed')) return [pair];
    const [name, former] = [names.head.nameOf(placeOfPair(pair)), names.base.nameOf(formerPlaceOf(before))];
    const shared = [former, names.head.nameOf(formerPlaceOf(before))].find((old) => isSameTable(old, name));
    // Where the old version's file is gone, so is a schema that the new one leaves out.
    const kept = shared ?? (after || before.step?.status !== 'renamed' ? null : former);
    if (kept !== null) return [isNewMajor ? { ...pair, isNewMajor: false, majorsShare: kept } : pair];
    // A file that moves without its key in `tables` is taken to fill the same table, and the key gets a notice.
    const leavesTable = status === 'renamed' && former !== null && (name !== null || isNewMajor);
    if (!leavesTable || atHead().of(former).length > 0) return [pair];
    const { step: _step, ...old } = before;
    return [pair, { ...pairOf({ ...old, path: formerPlaceOf(before).file }, undefined), movedTo: pair.file }];
  });
  return { ...found, pairs };
}

export function isSameTable(first: string | null, second: string | null): boolean {
  return first !== null && first.toLowerCase() === second?.toLowerCase();
}

/** Where a schema stood at the base, also if it stands in at the path of its next version. */
export function formerPlaceOf(before: Schema): Address {
  return placeOf(before, before.step ? before.file : before.path);
}
