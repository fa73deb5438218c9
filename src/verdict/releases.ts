import type { Revision } from '../documents/revisions/revision.js';
import { addressOf, placeOf } from '../project/inventory/schema.js';
import type { Pair } from '../project/pairing/pairer.js';
import { placeOfPair } from '../project/pairing/pairer.js';
import type { Finding } from '../rules/finding.js';
import { groupBy } from '../support/collections.js';
import type { DraftFinding } from './decide.js';
import type { SchemaReport } from './report.js';

export interface Release {
  readonly tag: string;
  readonly revision: Revision;
}

/** The latest tag that matches a glob among a commit's ancestors. Throws a DriftError that says why there is none. */
export type ReleaseFinder = (glob: string, commit: string) => Promise<Release>;

/** The schemas that differ between a release and one side, by address. */
export type SinceRelease = ReadonlyMap<string, SchemaReport>;

/** Those of a change's findings that break nothing that a release has. */
export function findUnreleased(
  drafts: readonly DraftFinding[],
  atBase: SinceRelease,
  atHead: SinceRelease,
): DraftFinding[] {
  return [...groupBy(drafts, ({ pair }) => pair)].flatMap(([pair, own]) => {
    const old = pair.before && atBase.get(addressOf(placeOf(pair.before)));
    const isReleased = releaseTest(
      pair,
      own.map(({ finding }) => finding),
      old,
      atHead.get(addressOf(placeOfPair(pair))),
    );
    return own.filter(({ finding }) => !isReleased(finding));
  });
}

/**
 * Tells which of a pair's findings harm what was released. `old` and `next` compare the release with the base and with
 * the head, and are undefined where nothing differs.
 */
function releaseTest(
  { before, after }: Pair,
  own: readonly Finding[],
  old: SchemaReport | undefined,
  next: SchemaReport | undefined,
): (finding: Finding) => boolean {
  // A schema may have had another path in the release, which only the base can tell.
  if (!after) return () => old?.status !== 'added' && old?.status !== 'versioned';
  if (before && next?.status === 'added' && old?.status !== 'added') return () => true;
  const keyOf = ({ rule, column, inside }: Finding): string => JSON.stringify([rule, column, inside]);
  const merged = new Set(old?.findings.map(keyOf));
  const harms = next?.findings.filter(({ level }) => level !== 'safe') ?? [];
  const fresh = harms.filter((harm) => !merged.has(keyOf(harm)));
  // A renamed column has another name against the release, so any finding may be behind a harm that none overlaps.
  const strays = fresh.filter((harm) => !own.some((finding) => finding.level !== 'safe' && overlap(harm, finding)));
  return (finding) =>
    [
      ...strays,
      ...fresh.filter((harm) => overlap(harm, finding)),
      ...harms.filter(({ column, inside }) => column === finding.column && inside === finding.inside),
    ].some(({ level }) => level === 'breaking' || level === finding.level);
}

/** Against a release, the same harm may show under another rule, or at a column above or below. */
function overlap(first: Finding, second: Finding): boolean {
  const isWithin = (inner: string, outer: string): boolean =>
    inner === outer || outer === '' || inner.startsWith(`${outer}.`);
  return isWithin(first.column, second.column) || isWithin(second.column, first.column);
}
