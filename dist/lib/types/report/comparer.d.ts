import type { Config } from '../config/config.js';
import { DriftError } from '../errors.js';
import type { MappedSchema } from '../mapping/mapper.js';
import type { Pairing } from './pairing.js';
import { type Report } from './report.js';
import type { Side } from './side.js';
/** A report, with what a renderer needs beyond plain data. */
export interface Outcome {
    readonly report: Report;
    readonly changesPolicy?: boolean;
    /** The config file that waivers belong in. */
    readonly configFile: string;
    mapped(file: string, side: 'before' | 'after'): MappedSchema | undefined;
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
    /** The removed files that other schemas referred to. */
    readonly fragments?: ReadonlySet<string>;
    /** Old path → new path. */
    readonly moves?: ReadonlyMap<string, string>;
}
/** Compares paired schemas one by one and gathers the report. */
export declare class Comparer {
    private readonly setting;
    private readonly schemas;
    private readonly errors;
    private readonly notices;
    private readonly compared;
    private readonly probes;
    private readonly grader;
    private readonly waivers;
    private commentsDiffer;
    constructor(setting: Setting);
    add(pairing: Pairing): void;
    finish(errors: readonly DriftError[], notices: readonly string[]): Outcome;
    private compare;
    /** A schema that was broken at the base does not block its own repair. */
    private mapOldSide;
    private removalOf;
    private comparisonOf;
    private changesOf;
    private withAcceptance;
}
export {};
