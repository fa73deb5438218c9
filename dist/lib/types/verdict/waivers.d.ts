import type { Pair } from '../project/pairing/pairer.js';
import type { BothSides } from '../project/sides/sides.js';
import { type Acceptance, type Finding } from '../rules/finding.js';
import type { FormerNames } from '../rules/former-names.js';
/** Finds the entry of `accept` that covers a finding. */
export declare class Waivers {
    /** YYYY-MM-DD. Without it, no waiver has expired. */
    private readonly today;
    private readonly index;
    private readonly expired;
    constructor({ config, base, configFile }: BothSides, 
    /** YYYY-MM-DD. Without it, no waiver has expired. */
    today: string | undefined);
    acceptanceOf(pair: Pair, { rule, column, level, cause, before, after }: Finding, former: FormerNames | undefined): Acceptance | undefined;
    expiryNotices(): string[];
    private hasExpired;
}
