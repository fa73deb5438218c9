import type { QueryEvidence } from '../readers/evidence.js';
import type { Acceptance, Finding, StoppedWay } from '../rules/finding.js';
import type { Place } from '../support/errors.js';
/** What was looked up for an automatic way: why it holds, or else what it lacks. */
export type Proof = {
    readonly reason: string;
} | {
    readonly lacks: string;
};
/** All that is known of one finding beside the finding itself. A way that has nothing to do with it has no key. */
export interface Evidence {
    /** A label or a waiver. */
    readonly byPerson?: Acceptance | undefined;
    /** Why the policy that should decide could not be read. */
    readonly policyFlaw?: string | undefined;
    /** The base's snapshot has the column's new type. */
    readonly correction?: Proof | undefined;
    readonly newMajor?: Proof | undefined;
    readonly sunset?: Proof | undefined;
    readonly unreleased?: Proof | undefined;
    /** It removes a field, and `accept-unread` is set. */
    readonly acceptsUnread?: boolean | undefined;
    /** It is in a fragment, and no schema that uses that takes harm. */
    readonly isInFragment?: boolean | undefined;
    /** Absent where the table has no name, so that no query can be known. */
    readonly queries?: QueryEvidence | undefined;
}
export type Decision = {
    readonly stopped: readonly StoppedWay[];
} & ({
    readonly status: 'open' | 'softened';
} | {
    readonly status: 'accepted';
    readonly acceptance: Acceptance;
});
/** The one place where a finding is accepted or softened. The first way that holds is the one that is told. */
export declare function decide({ level }: Pick<Finding, 'level'>, evidence: Evidence): Decision;
export declare function placesOf(places: readonly Place[]): string;
