import type { Waiver } from '../project/config/keys.js';
import type { Pair } from '../project/pairing/pairer.js';
import { type Acceptance, type Finding } from '../rules/finding.js';
import type { FormerNames } from '../rules/former-names.js';
/** Applies `accept`. */
export declare class Waivers {
    /** YYYY-MM-DD. Without it, no waiver has expired. */
    private readonly today;
    private readonly index;
    private readonly expired;
    readonly isEmpty: boolean;
    constructor(waivers: readonly Waiver[], 
    /** Those of the base. */
    ofBase: readonly Waiver[], folder: string, 
    /** YYYY-MM-DD. Without it, no waiver has expired. */
    today: string | undefined);
    acceptanceOf(pair: Pair, { rule, column, level, cause, before, after }: Finding, former: FormerNames | undefined): Acceptance | null;
    expiryNotices(): string[];
    private hasExpired;
}
