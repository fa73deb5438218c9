import type { Revision } from '../../documents/revisions/revision.js';
import { addressOf, placeOf } from '../../project/inventory/schema.js';
import type { Pair } from '../../project/pairing/pair.js';
import { placeOfPair } from '../../project/pairing/pair.js';
import type { Side } from '../../project/sides/side.js';
import type { Finding } from '../../rules/finding.js';
import { DriftError } from '../../support/errors.js';
import { code } from '../../support/wording.js';
import type { Report, SchemaReport } from '../../verdict/report.js';
import { isGating } from '../../verdict/report.js';
import type { Judgement } from './comparer.js';
import type { Judged } from './judged.js';
import { accept } from './judged.js';

export interface Release {
  readonly tag: string;
  readonly revision: Revision;
}

/** The latest tag that matches a glob among a commit's ancestors. Throws a DriftError that says why there is none. */
export type ReleaseFinder = (glob: string, commit: string) => Promise<Release>;

/** Checks a revision against a release. */
type SinceRelease = (release: Revision, revision: Revision) => Promise<Report>;

/** Under `released`, accepts each break that the head does not have against the latest release. */
export async function acceptUnreleased(
  judgement: Judgement,
  findRelease: ReleaseFinder,
  check: SinceRelease,
): Promise<void> {
  const { base, head, config } = judgement.setting;
  const { released, failOn } = config.policy;
  const gates = ({ finding }: Judged): boolean => isGating(finding, failOn === 'never' ? 'breaking' : failOn);
  const broken = [...judgement.judged].filter(([, all]) => all.some(gates));
  if (released === undefined || broken.length === 0) return;
  try {
    const { tag, revision } = await findRelease(released, base.revision.id);
    const since = async (side: Side): Promise<Map<string, SchemaReport>> => {
      const { schemas, errors } = await check(revision, side.revision);
      if (errors[0])
        throw new DriftError(
          `the check against ${code(tag)} could not finish: ${code(errors[0].file ?? errors[0].message)}`,
        );
      return new Map(schemas.map((schema) => [addressOf(schema), schema]));
    };
    const [atBase, atHead] = [await since(base), await since(head)];
    for (const [pair, all] of broken) {
      const old = pair.before && atBase.get(addressOf(placeOf(pair.before)));
      const next = atHead.get(addressOf(placeOfPair(pair)));
      const own = all.map(({ finding }) => finding);
      const isReleased = releaseTest(pair, own, old, next);
      for (const each of all)
        if (gates(each) && !isReleased(each.finding))
          accept(each, { by: 'unreleased', reason: `it breaks nothing that ${tag} has` });
    }
  } catch (error) {
    if (!(error instanceof DriftError)) throw error;
    judgement.notices.push(`\`released\` accepts nothing, because ${error.message}.`);
  }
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
