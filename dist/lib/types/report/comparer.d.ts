import type { Config } from '../config/config.js';
import type { MappedSchema } from '../mapping/mapper.js';
import type { Pairs } from '../pairing/find-pairs.js';
import type { Side } from '../pairing/side.js';
import { type Report } from './report.js';
/** A report, with what a renderer needs beyond plain data. */
export interface Outcome {
    readonly report: Report;
    readonly changesPolicy?: boolean;
    /** The config file that waivers belong in. */
    readonly configFile: string;
    mapped(address: string, side: 'before' | 'after'): MappedSchema | undefined;
}
/** For a report that did not come straight from a comparison. */
export declare function bareOutcome(report: Report): Outcome;
interface Setting {
    readonly base: Side;
    readonly head: Side;
    /** The config whose policy decides. */
    readonly config: Config;
    readonly configFile: string;
    readonly today: string | undefined;
    readonly onProgress?: ((done: number, total: number) => void) | undefined;
}
/** Compares the pairs one by one, and gathers the report. One that cannot be checked is an error, and stops no other. */
export declare function comparePairs({ pairs, errors: unreached, notices: given }: Pairs, setting: Setting): Outcome;
export {};
