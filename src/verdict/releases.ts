import { addressOf, placeOf } from '../project/inventory/schema.js';
import type { Pair } from '../project/pairing/pairer.js';
import { placeOfPair } from '../project/pairing/pairer.js';
import type { Finding } from '../rules/finding.js';
import { groupBy, NONE } from '../support/collections.js';
import type { DraftFinding } from './draft.js';

/** The findings of each schema that differs between a release and one side of a change, by the schema's address. */
export type SinceRelease = ReadonlyMap<
  string,
  { readonly status: Pair['status']; readonly findings: readonly Finding[] }
>;

/** Those of a change's findings that break something that a release has. */
export function findReleased(
  drafts: readonly DraftFinding[],
  atBase: SinceRelease,
  atHead: SinceRelease,
): DraftFinding[] {
  return [...groupBy(drafts, ({ pair }) => pair)].flatMap(([pair, own]) => {
    const old = pair.before && atBase.get(addressOf(placeOf(pair.before)));
    const next = atHead.get(addressOf(placeOfPair(pair)));
    // A schema may have had another path in the release, which only the base can tell.
    if (!pair.after) return old?.status === 'added' || old?.status === 'versioned' ? [] : own;
    if (pair.before && next?.status === 'added' && old?.status !== 'added') return own;
    // A column that is as the release has it clashes only because `tables` puts it beside another.
    const isJoined = ({ isClash, finding }: DraftFinding): boolean =>
      isClash && !next?.findings.some((each) => sharesColumn(each, finding));
    return [...own.filter(isJoined), ...harmingRelease(own, old?.findings ?? NONE, next?.findings ?? NONE)];
  });
}

/** `merged` leads from the release to the base, and `all` from the release to the head. */
function harmingRelease(
  own: readonly DraftFinding[],
  merged: readonly Finding[],
  all: readonly Finding[],
): DraftFinding[] {
  const keyOf = ({ rule, column, inside }: Finding): string => JSON.stringify([rule, column, inside]);
  const known = new Set(merged.map(keyOf));
  const harms = all.filter(({ level }) => level !== 'safe');
  const fresh = harms.filter((harm) => !known.has(keyOf(harm)));
  // A renamed column has another name against the release, so any finding may be behind a harm that none overlaps.
  const strays = fresh.filter(
    (harm) => !own.some(({ finding }) => finding.level !== 'safe' && sharesColumn(harm, finding)),
  );
  return own.filter(({ finding }) =>
    [
      ...strays,
      ...fresh.filter((harm) => sharesColumn(harm, finding)),
      ...harms.filter(({ column, inside }) => column === finding.column && inside === finding.inside),
    ].some(({ level }) => level === 'breaking' || level === finding.level),
  );
}

/** Against an older revision, the same harm may show under another rule, or at a column above or below. */
export function sharesColumn(first: Finding, second: Finding): boolean {
  const isWithin = (inner: string, outer: string): boolean =>
    inner === outer || outer === '' || inner.startsWith(`${outer}.`);
  return isWithin(first.column, second.column) || isWithin(second.column, first.column);
}
