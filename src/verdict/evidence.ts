import type { Policy } from '../project/config/config.js';
import type { FailOn } from '../project/config/keys.js';
import type { Pair } from '../project/pairing/pairer.js';
import type { Fragments } from '../project/tables/fragments.js';
import { code } from '../support/wording.js';
import { withVerdict } from './apply.js';
import type { Evidence, Proof } from './decide.js';
import { decide } from './decide.js';
import type { DraftFinding } from './draft.js';
import { findHarmlessBreaks } from './fragments.js';
import { isGating } from './report.js';
import type { Waivers } from './waivers.js';

/** The evidence on each finding of a comparison. */
export type EvidenceByFinding = ReadonlyMap<DraftFinding, Evidence>;

export interface LocalFacts {
  readonly policy: Policy;
  readonly policyFlaw?: string | undefined;
  readonly waivers: Waivers;
  /** The day by which sunsets are judged. */
  readonly day: string | undefined;
}

/** What the config, the schemas and the queries say of each finding. What needs the history is added later, and only for breaks. */
export function gatherEvidence(drafts: readonly DraftFinding[], facts: LocalFacts): EvidenceByFinding {
  const { policy, policyFlaw, waivers, day } = facts;
  const evidenceOn = (draft: DraftFinding): Evidence => {
    const { pair, finding, former, sunset, queries } = draft;
    return {
      byPerson: waivers.acceptanceOf(pair, finding, former),
      policyFlaw,
      newMajor: finding.level === 'breaking' && !draft.isClash ? proveNewMajor(pair) : undefined,
      sunset:
        sunset !== undefined && day !== undefined && sunset <= day
          ? { reason: `its sunset was on ${sunset}` }
          : undefined,
      acceptsUnread: policy.acceptUnread && draft.isRemoval,
      isInFragment: draft.removesFragment && policy.rules[finding.rule] === undefined,
      queries,
    };
  };
  return new Map(drafts.map((draft) => [draft, evidenceOn(draft)]));
}

function proveNewMajor({ isNewMajor, majorsShare, file, previous }: Pair): Proof | undefined {
  if (majorsShare !== undefined) return { lacks: `\`tables\` puts both versions in ${code(majorsShare)}` };
  return isNewMajor
    ? { reason: previous === file ? 'a new major version' : `a new major version after ${previous}` }
    : undefined;
}

export function withProofs(
  evidence: EvidenceByFinding,
  key: 'correction' | 'unreleased',
  proofs: ReadonlyMap<DraftFinding, Proof>,
): EvidenceByFinding {
  if (proofs.size === 0) return evidence;
  return new Map([...evidence].map(([draft, known]) => [draft, { ...known, [key]: proofs.get(draft) }]));
}

/** A break that is accepted in a schema is no harm that its fragment has to answer for. */
export function withHarmlessFragments(evidence: EvidenceByFinding, fragments: Fragments): EvidenceByFinding {
  const unaccepted = [...evidence].flatMap(([draft, known]) =>
    decide(draft.finding, known).status === 'accepted' ? [] : draft,
  );
  const harmless = findHarmlessBreaks(unaccepted, fragments);
  return new Map(
    [...evidence].map(([draft, known]) => [draft, harmless.has(draft) ? { ...known, isInFragment: true } : known]),
  );
}

/** The findings that fail the gate, or would if it were switched on, by the evidence so far. */
export function stillOpen(evidence: EvidenceByFinding, failOn: FailOn): DraftFinding[] {
  const gate = failOn === 'never' ? 'breaking' : failOn;
  return [...evidence].flatMap(([draft, known]) => (isGating(withVerdict(draft, known), gate) ? draft : []));
}
