import type { PolicySource } from '../config/config.js';
import type { WaiverLayout } from '../config/waiver-layout.js';
import type { ReaderSearch } from '../findings/reader.js';
import type { MappedSchema } from '../mapping/mapped-schema.js';
import type { Report } from '../report/report.js';
import type { Judgement } from './comparer.js';
/** A report, with what a renderer needs beyond plain data. */
export interface Outcome {
    readonly report: Report;
    readonly changesPolicy?: boolean;
    /** The config file that waivers belong in. */
    readonly configFile: string;
    readonly waiverLayout: WaiverLayout;
    /** Under `base`, a waiver does not count in the change that adds it. */
    readonly policyFrom?: PolicySource;
    /** Who may set the label, by the base's config. */
    readonly approvers?: readonly string[];
    mapped(address: string, side: 'before' | 'after'): MappedSchema | undefined;
}
/** For a report that did not come straight from a comparison. */
export declare function bareOutcome(report: Report): Outcome;
/** Gathers the report, once every stage has had its say on the findings. */
export declare function outcomeOf(judgement: Judgement, readers?: ReaderSearch): Outcome;
