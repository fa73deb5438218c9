import type { Change } from '../changes/change.js';
import type { Waiver } from '../config/config.js';
import { type Acceptance, type Finding } from '../findings/finding.js';
import type { SchemaReport } from './report.js';
type Address = Pick<SchemaReport, 'file' | 'pointer' | 'name'>;
/** Applies `accept`. A waiver's file may be relative to the repository's root or to the config file's folder. */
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
export {};
