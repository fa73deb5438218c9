import { type SidesRequest } from '../sides/sides.js';
import type { ReaderRequest } from './find-readers.js';
import type { Outcome } from './outcome.js';
import type { ReleaseFinder } from './unreleased.js';
export interface CheckRequest extends SidesRequest {
    /** YYYY-MM-DD, for the end dates of waivers. */
    readonly today?: string | undefined;
    /** For a past commit: its date, by which sunsets are judged in place of today. */
    readonly changeDay?: string | undefined;
    readonly findRelease?: ReleaseFinder | undefined;
    /** What the caller has to say of the two revisions. */
    readonly notices?: readonly string[] | undefined;
    /** Without it, no readers are looked for. */
    readonly readers?: ReaderRequest | undefined;
    readonly onProgress?: ((done: number, total: number) => void) | undefined;
}
/** Compares every schema that differs between two revisions, in itself or through a `$ref`. */
export declare function checkRevisions(request: CheckRequest): Promise<Outcome>;
