import { DriftError } from '../errors.js';
import type { Finding } from '../findings/finding.js';
import { addressOf } from '../inventory/schema.js';
import { placeOfPair } from '../pairing/pair.js';
import type { Report, SchemaReport } from '../report/report.js';
import { isGating } from '../report/report.js';
import type { Revision } from '../revisions/revision.js';
import type { Side } from '../sides/side.js';
import { code } from '../wording.js';
import type { Judgement } from './comparer.js';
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
  const breaks = [...judgement.judged].flatMap(([pair, all]) =>
    all
      .filter(({ finding }) => isGating(finding, failOn === 'never' ? 'breaking' : failOn))
      .map((each) => ({ pair, each })),
  );
  if (released === undefined || breaks.length === 0) return;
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
    const atHead = await since(head);
    // A schema that is gone may have had another path in the release, which only the base can tell.
    const atBase = breaks.some(({ pair }) => !pair.after) ? await since(base) : undefined;
    for (const { pair, each } of breaks) {
      const address = addressOf(placeOfPair(pair));
      const isUnreleased = pair.after
        ? !atHead.get(address)?.findings.some((other) => standsFor(other, each.finding))
        : /^(added|versioned)$/.test(atBase?.get(address)?.status ?? '');
      if (isUnreleased) accept(each, { by: 'unreleased', reason: `it breaks nothing that ${tag} has` });
    }
  } catch (error) {
    if (!(error instanceof DriftError)) throw error;
    judgement.notices.push(`\`released\` accepts nothing, because ${error.message}.`);
  }
}

/** Against a release, the same harm may show under another rule, or at a column above or below. */
function standsFor(other: Finding, { column, level }: Finding): boolean {
  const isWithin = (inner: string, outer: string): boolean =>
    inner === outer || outer === '' || inner.startsWith(`${outer}.`);
  return (
    (other.level === 'breaking' || other.level === level) &&
    (isWithin(column, other.column) || isWithin(other.column, column))
  );
}
