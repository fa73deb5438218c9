import { ContentCache } from '../documents/store.js';
import { type Outcome } from './comparer.js';
import { type ConfigRequest } from './configs.js';
export interface CheckRequest extends ConfigRequest {
    /** Only schemas in this folder are looked for. By default, that is the config file's folder. */
    readonly scope?: string | undefined;
    /** YYYY-MM-DD, for the end dates of waivers. */
    readonly today?: string | undefined;
    /** Shared between checks of one repository, it saves parsing a file twice. */
    readonly cache?: ContentCache | undefined;
    readonly onProgress?: ((done: number, total: number) => void) | undefined;
}
/** Compares every schema that differs between two revisions, in itself or through a `$ref`. */
export declare function checkRevisions(request: CheckRequest): Promise<Outcome>;
