import type { Sides } from '../../project/sides/sides.js';
import type { Tables } from '../../project/tables/tables.js';
import type { Proof } from '../../verdict/decide.js';
import type { DraftFinding } from '../../verdict/draft.js';
import type { CheckRequest } from './check.js';
/** Looks into the repository's past for the evidence that needs a second comparison. */
export declare class Past {
    private readonly sides;
    private readonly request;
    constructor(sides: Sides, request: CheckRequest);
    /** Where the base branch has moved on since the change forked, its tip says when a field may go. */
    withSunsetsAtTip(drafts: readonly DraftFinding[]): Promise<readonly DraftFinding[]>;
    /** For each retyping whose new type a snapshot has: whether that snapshot shows the table as it is. */
    proveCorrections(drafts: readonly DraftFinding[], tables: Tables): Promise<Map<DraftFinding, Proof>>;
    /** For each open finding that breaks nothing which `released` stands for: what it was held against. */
    proveUnreleased(open: readonly DraftFinding[], all: readonly DraftFinding[]): Promise<Map<DraftFinding, Proof>>;
    private breaksOf;
    /** Compares the commit that last changed a snapshot with the base, and with each commit between them that changed one of `files`. */
    private changesSince;
    private compare;
}
