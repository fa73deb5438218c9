import type { Change } from '../changes/change.js';
import type { Acceptance, Finding } from '../findings/finding.js';
import type { FormerNames } from '../findings/former-names.js';
import type { Watch } from '../readers/watch.js';
/** A finding, with what later stages need of its change once the schema's types have been let go. */
export interface Judged {
    finding: Finding;
    /** For a break: the schemas that declare its column. */
    readonly declarations: readonly string[];
    /** Undefined when no waiver could apply. */
    readonly former: FormerNames | undefined;
    /** For a finding whose readers are wanted. */
    readonly watch: Watch | undefined;
    /** It takes a field away, and moves its values nowhere. */
    readonly isRemoval: boolean;
    /** For a removal: the day from which the base allows it. */
    readonly sunset: string | undefined;
}
export declare function judgedOf(finding: Finding, change: Change, { isNamed, mayBeWaived }: {
    isNamed: boolean;
    mayBeWaived: boolean;
}): Judged;
/** The first ground on which a finding is accepted is the one that is told. */
export declare function accept(judged: Judged, accepted: Acceptance): void;
