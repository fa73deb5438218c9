import type { JsonObject } from '../../documents/json.js';
import type { Content } from '../../documents/revisions/revision.js';
import type { MappingOptions } from '../../mapping/options.js';
import { DriftError } from '../../support/errors.js';
import { POLICY_KEYS } from './keys.js';
import type { WaiverLayout } from './waiver-layout.js';
export declare const POLICY_SOURCES: readonly ["head", "base"];
export type PolicySource = (typeof POLICY_SOURCES)[number];
/** What decides the verdict, as against what decides the types. Globs are relative to the repository's root. */
export type Policy = {
    readonly [Key in keyof typeof POLICY_KEYS]: (typeof POLICY_KEYS)[Key]['initial'];
};
export interface Config {
    readonly options: MappingOptions;
    readonly policy: Policy;
    /** Undefined when there is no config file. */
    readonly file?: string;
    /** For the defaults that stand in for a broken file: what is wrong with that. */
    readonly flaw?: DriftError;
    /** The line of each top-level key. */
    readonly lines: Readonly<Record<string, number>>;
    readonly waiverLayout: WaiverLayout;
}
/** Settings from flags, inputs or a caller. They beat the config file, on both sides. */
export type Overrides = {
    readonly [K in keyof (Policy & MappingOptions)]?: (Policy & MappingOptions)[K] | undefined;
};
export declare const DEFAULT_CONFIG: Config;
/** Published as docs/config.schema.json, for editors. */
export declare const CONFIG_SCHEMA: JsonObject;
/** Paths in the file are relative to `folder`. */
export declare function parseConfig(content: Content, file: string, folder: string): Config;
/** Reads a library caller's options as the config file's keys are read, since JavaScript has no compiler to catch a slip. */
export declare function parseOptions(options: Overrides): Overrides;
export declare function withOverrides(config: Config, overrides: Overrides): Config;
/** The keys, as the config file spells them, in which two policies differ. */
export declare function changedPolicyKeys(before: Policy, after: Policy): string[];
