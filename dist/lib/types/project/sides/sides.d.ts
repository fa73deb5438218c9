import type { Revision } from '../../documents/revisions/revision.js';
import { ContentCache } from '../../documents/store.js';
import type { Configs } from '../config/both-sides.js';
import { type ConfigRequest } from '../config/both-sides.js';
import type { Config, Overrides, PolicySource } from '../config/config.js';
import { type SchemaStatus, Selection } from './selection.js';
import { Side } from './side.js';
export interface SidesRequest extends ConfigRequest {
    /** Only schemas in this folder are looked for. By default, that is the config file's folder. */
    readonly scope?: string | undefined;
    /** Shared between checks of one repository, it saves parsing a file twice. */
    readonly cache?: ContentCache | undefined;
}
export interface BothSides {
    readonly base: Side;
    readonly head: Side;
    /** The config whose policy decides. */
    readonly config: Config;
    /** The file that waivers belong in. It need not exist yet. */
    readonly configFile: string;
    readonly policyFrom: PolicySource;
}
/** The two sides of a change in a repository, with the files that each takes for schemas. */
export interface Sides extends BothSides, Omit<Configs, 'baseConfig' | 'headConfig'> {
    /** The head is mapped with the base's options in place of its own. */
    readonly usesBaseOptions?: true;
    /** The policy's own selection. */
    readonly selection: Selection;
    /** The other side's, so that no change of `schemas` or `exclude` hides a break that comes with it. */
    readonly otherSelection: Selection;
}
/** Reads each revision's config, and works out which files it takes for schemas. */
export declare function openSides(request: SidesRequest): Promise<Sides>;
/** The same sides, both mapped with the base's options. */
export declare function withBaseOptions(sides: Sides): Sides;
/** Throws a DriftError if the head's config is broken or its `schemas` matches nothing. What a past commit has cannot be mended, so it is not asked this. */
export declare function requireUsableConfig({ base, head, selection, config }: Sides): void;
/** Either side's policy can bring a file in. */
export declare function schemaStatusOf(path: string, { selection, otherSelection }: Sides): SchemaStatus;
/** A mistyped glob on the command line or in an input must not hide behind another that matches. */
export declare function idleGlobNotices({ schemas, exclude }: Overrides, { base, head }: Sides): string[];
/** Two other revisions under the policy of these sides. Their own does not count, as it may be years old. */
export declare function openLike(sides: Sides, request: SidesRequest, base: Revision, head: Revision, own?: Overrides): Promise<Sides>;
