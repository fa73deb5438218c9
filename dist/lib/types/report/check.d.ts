import { type Overrides, type PolicySource } from '../config/config.js';
import { type ConfigSource } from '../config/locate.js';
import { ContentCache } from '../documents/store.js';
import type { Revision } from '../revisions/revision.js';
import { type Outcome } from './comparer.js';
export interface CheckRequest {
    readonly base: Revision;
    readonly head: Revision;
    /** Where the search for the config file starts. */
    readonly folder?: string | undefined;
    /** Only schemas in this folder are looked for. By default, that is the config file's folder. */
    readonly scope?: string | undefined;
    readonly config?: ConfigSource | undefined;
    readonly overrides?: Overrides | undefined;
    readonly policyFrom?: PolicySource | undefined;
    /** YYYY-MM-DD, for the end dates of waivers. */
    readonly today?: string | undefined;
    /** In a changelog, a changed policy is no news. */
    readonly isHistory?: boolean | undefined;
    /** For old releases, from before there were schemas. */
    readonly mayMatchNothing?: boolean | undefined;
    /** Shared between checks of one repository, it saves parsing a file twice. */
    readonly cache?: ContentCache | undefined;
    readonly onProgress?: ((done: number, total: number) => void) | undefined;
}
/** Compares every schema that differs between two revisions, in itself or through a `$ref`. */
export declare function checkRevisions(request: CheckRequest): Promise<Outcome>;
