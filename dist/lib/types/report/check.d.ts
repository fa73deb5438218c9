import { type SidesRequest } from '../pairing/sides.js';
import { type Outcome } from './comparer.js';
export interface CheckRequest extends SidesRequest {
    /** YYYY-MM-DD, for the end dates of waivers. */
    readonly today?: string | undefined;
    /** What the caller has to say of the two revisions. */
    readonly notices?: readonly string[] | undefined;
    readonly onProgress?: ((done: number, total: number) => void) | undefined;
}
/** Compares every schema that differs between two revisions, in itself or through a `$ref`. */
export declare function checkRevisions(request: CheckRequest): Promise<Outcome>;
