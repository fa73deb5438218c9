import type { Change } from '../changes/change.js';
import type { Waiver } from '../config/config.js';
import { type Acceptance, type Finding } from '../findings/finding.js';
import { type Address } from './schema-names.js';
/** Applies `accept`. */
export declare class Waivers {
    /** YYYY-MM-DD. Without it, no waiver has expired. */
    private readonly today;
    private readonly entries;
    private readonly expired;
    constructor(waivers: readonly Waiver[], folder: string, 
    /** YYYY-MM-DD. Without it, no waiver has expired. */
    today: string | undefined);
    acceptanceOf(schema: Address, { rule, column, level, cause }: Finding, change: Change): Acceptance | null;
    expiryNotices(): string[];
    private hasExpired;
}
