import type { Change } from '../changes/change.js';
import type { Waiver } from '../config/config.js';
import { type Acceptance, type Finding } from '../findings/finding.js';
import type { Pair } from '../pairing/pair.js';
/** Applies `accept`. */
export declare class Waivers {
    /** YYYY-MM-DD. Without it, no waiver has expired. */
    private readonly today;
    private readonly entries;
    private readonly expired;
    constructor(waivers: readonly Waiver[], 
    /** Those of the base. */
    standing: readonly Waiver[], folder: string, 
    /** YYYY-MM-DD. Without it, no waiver has expired. */
    today: string | undefined);
    acceptanceOf(schema: Pair, { rule, column, level, cause }: Finding, change: Change): Acceptance | null;
    expiryNotices(): string[];
    private hasExpired;
}
