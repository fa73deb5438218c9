import type { Policy } from '../project/config/config.js';
import type { FailOn } from '../project/config/keys.js';
import type { Fragments } from '../project/tables/fragments.js';
import type { Evidence, Proof } from './decide.js';
import type { DraftFinding } from './draft.js';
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
export declare function gatherEvidence(drafts: readonly DraftFinding[], facts: LocalFacts): EvidenceByFinding;
export declare function withProofs(evidence: EvidenceByFinding, key: 'correction' | 'unreleased', proofs: ReadonlyMap<DraftFinding, Proof>): EvidenceByFinding;
/** A break that is accepted in a schema is no harm that its fragment has to answer for. */
export declare function withHarmlessFragments(evidence: EvidenceByFinding, fragments: Fragments): EvidenceByFinding;
/** The findings that fail the gate, or would if it were switched on, by the evidence so far. */
export declare function stillOpen(evidence: EvidenceByFinding, failOn: FailOn): DraftFinding[];
