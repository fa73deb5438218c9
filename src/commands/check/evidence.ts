import { folderOf } from '../../documents/revisions/paths.js';
import type { Revision } from '../../documents/revisions/revision.js';
import { addressOf } from '../../project/inventory/schema.js';
import type { Side } from '../../project/sides/side.js';
import type { FoundReaders } from '../../readers/find-readers.js';
import { DriftError } from '../../support/errors.js';
import { code, plural } from '../../support/wording.js';
import type { DraftFinding, Evidence } from '../../verdict/decide.js';
import { decide } from '../../verdict/decide.js';
import { findHarmlessBreaks } from '../../verdict/fragments.js';
import type { SinceRelease } from '../../verdict/releases.js';
import { findUnreleased } from '../../verdict/releases.js';
import type { Report } from '../../verdict/report.js';
import { isGating } from '../../verdict/report.js';
import { Waivers } from '../../verdict/waivers.js';
import type { CheckRequest } from './check.js';
import type { Comparison } from './compare.js';

export interface Gathered {
  readonly evidence: ReadonlyMap<DraftFinding, Evidence>;
  readonly notices: readonly string[];
}

/** What the config and the schemas alone say for each finding. */
export function evidenceInSchemas(
  { sides, drafts, fragments }: Comparison,
  today: string | undefined,
  day: string | undefined,
): Gathered {
  const waivers = new Waivers(
    sides.config.policy.accept,
    sides.base.config.policy.accept,
    folderOf(sides.configFile),
    today,
  );
  const harmless = findHarmlessBreaks(drafts, fragments);
  const evidenceOn = (draft: DraftFinding): Evidence => {
    const { pair, finding, former, sunset } = draft;
    const newMajor = pair.previous === pair.file ? 'a new major version' : `a new major version after ${pair.previous}`;
    return {
      waiver: waivers.acceptanceOf(pair, finding, former),
      newMajor: pair.isNewMajor ? newMajor : undefined,
      isHarmlessInFragment: harmless.has(draft),
      readers: undefined,
      unread: undefined,
      dueSunset: sunset !== undefined && day !== undefined && sunset <= day ? sunset : undefined,
      unreleasedIn: undefined,
    };
  };
  return { evidence: new Map(drafts.map((draft) => [draft, evidenceOn(draft)])), notices: waivers.expiryNotices() };
}

export async function withReaders(
  known: Gathered,
  { sides }: Comparison,
  found: FoundReaders | undefined,
): Promise<Gathered> {
  const [evidence, notices] = [new Map(known.evidence), new Set(known.notices)];
  for (const [draft, each] of evidence) {
    const readers = draft.watch && found?.readers.get(draft.watch);
    if (!readers || !found || !draft.watch) continue;
    const mayBeUnread =
      sides.config.policy.acceptUnread &&
      draft.isRemoval &&
      readers.length === 0 &&
      !decide(draft, { ...each, dueSunset: undefined }).accepted;
    const refusal = mayBeUnread ? await found.whyNotUnread(draft.watch) : undefined;
    if (refusal) notices.add(refusal);
    evidence.set(draft, {
      ...each,
      readers,
      unread: mayBeUnread && !refusal ? `no reader in the ${plural(found.searched, 'file')} searched` : undefined,
    });
  }
  return { evidence, notices: [...notices] };
}

export async function withReleases(
  known: Gathered,
  { sides, drafts }: Comparison,
  request: CheckRequest,
  compare: (base: Revision, head: Revision) => Promise<Report>,
): Promise<Gathered> {
  const { released, failOn } = sides.config.policy;
  const decided = drafts.map((draft) => ({
    ...draft,
    draft,
    finding: decide(draft, known.evidence.get(draft) as Evidence),
  }));
  const gates = ({ finding }: DraftFinding): boolean => isGating(finding, failOn === 'never' ? 'breaking' : failOn);
  if (released === undefined || !request.findRelease || !decided.some(gates)) return known;
  try {
    const { tag, revision } = await request.findRelease(released, sides.base.revision.id);
    const since = async (side: Side): Promise<SinceRelease> => {
      const { schemas, errors } = await compare(revision, side.revision);
      if (errors[0])
        throw new DriftError(
          `the check against ${code(tag)} could not finish: ${code(errors[0].file ?? errors[0].message)}`,
        );
      return new Map(schemas.map((schema) => [addressOf(schema), schema]));
    };
    const evidence = new Map(known.evidence);
    for (const { draft } of findUnreleased(decided, await since(sides.base), await since(sides.head)).filter(
      gates,
    ) as typeof decided)
      evidence.set(draft, { ...(evidence.get(draft) as Evidence), unreleasedIn: tag });
    return { ...known, evidence };
  } catch (error) {
    if (!(error instanceof DriftError)) throw error;
    return { ...known, notices: [...known.notices, `\`released\` accepts nothing, because ${error.message}.`] };
  }
}
