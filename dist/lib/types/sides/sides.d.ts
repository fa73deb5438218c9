import { type ConfigRequest } from '../config/both-sides.js';
import type { Config, Overrides, PolicySource } from '../config/config.js';
import { ContentCache } from '../documents/store.js';
import { Selection, type Verdict } from './selection.js';
import { Side } from './side.js';
export interface SidesRequest extends ConfigRequest {
    /** Only schemas in this folder are looked for. By default, that is the config file's folder. */
    readonly scope?: string | undefined;
    /** Shared between checks of one repository, it saves parsing a file twice. */
    readonly cache?: ContentCache | undefined;
}
export interface Sides {
    readonly base: Side;
    readonly head: Side;
    readonly policyFrom: PolicySource;
    readonly approvers: readonly string[];
    /** The config whose policy decides. */
    readonly config: Config;
    /** The policy's own selection. */
    readonly selection: Selection;
    /** The other side's, so that no change of `schemas` or `exclude` hides a break that comes with it. */
    readonly otherSelection: Selection;
    readonly changesPolicy: boolean;
    readonly changesOptions: boolean;
    readonly notices: readonly string[];
}
/** Reads each revision's config, and works out which files it takes for schemas. */
export declare function openSides(request: SidesRequest): Promise<Sides>;
/** Either side's policy can bring a file in. */
export declare function verdictOn(path: string, { selection, otherSelection }: Sides): Verdict;
/** A mistyped glob on the command line or in an input must not hide behind another that matches. */
export declare function idleGlobNotices({ schemas, exclude }: Overrides, { base, head }: Sides): string[];
