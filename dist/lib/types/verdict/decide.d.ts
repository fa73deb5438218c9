import type { Change } from '../diff/change.js';
import type { Policy } from '../project/config/config.js';
import type { Pair } from '../project/pairing/pairer.js';
import type { Watch } from '../readers/watch.js';
import type { Acceptance, Finding, Reader } from '../rules/finding.js';
import type { FormerNames } from '../rules/former-names.js';
/** What is known of one finding beside the finding itself. */
export interface Evidence {
    readonly waiver: Acceptance | null;
    readonly newMajor: string | undefined;
    readonly isHarmlessInFragment: boolean;
    readonly readers: readonly Reader[] | undefined;
    readonly unread: string | undefined;
    readonly dueSunset: string | undefined;
    readonly unreleasedIn: string | undefined;
}
export declare function decide({ pair, finding: draft }: DraftFinding, evidence: Evidence): Finding;
/** A finding that has no verdict yet. The types of its schema are freed by then, so it keeps what the verdict needs of them. */
export interface DraftFinding {
    readonly pair: Pair;
    readonly finding: Finding;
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
export declare function draftFinding(pair: Pair, finding: Finding, change: Change, hasNamedTable: boolean, { accept }: Policy): DraftFinding;
