import type { Waiver } from '../config/config.js';
import { type Acceptance, type Finding } from '../findings/finding.js';
import type { FormerNames } from '../findings/former-names.js';
import type { Pair } from '../pairing/pair.js';
/** Applies `accept`. */
export declare class Waivers {
    /** YYYY-MM-DD. Without it, no waiver has expired. */
    private readonly today;
    private readonly index;
    private readonly expired;
    readonly isEmpty: boolean;
    constructor(waivers: readonly Waiver[], 
    /** Those of the base. */
    standing: readonly Waiver[], folder: string, 
    /** YYYY-MM-DD. Without it, no waiver has expired. */
    today: string | undefined);
    acceptanceOf(pair: Pair, { rule, column, level, cause, before, after }: Finding, former: FormerNames | undefined): Acceptance | null;
    expiryNotices(): string[];
    private hasExpired;
}
