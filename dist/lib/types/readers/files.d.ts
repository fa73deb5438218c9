import type { PathTest } from '../config/globs.js';
import { DriftError } from '../errors.js';
import { DbtProject } from '../queries/dbt.js';
import type { Revision } from '../revisions/revision.js';
/** A place to look for queries. */
export interface Checkout {
    readonly revision: Revision;
    /** For another checkout than the one that is checked: its folder, as reports show it. */
    readonly folder?: string | undefined;
}
export interface QueryFile {
    /** As reports show it. */
    readonly file: string;
    readonly path: string;
    readonly checkout: Checkout;
    /** An error for a file that cannot be read, or is past the limit. */
    readonly text: string | DriftError;
    readonly project: DbtProject;
}
/** The files that may hold queries, without exports. */
export declare function queryFilesIn(checkout: Checkout, isWanted: PathTest): Promise<QueryFile[]>;
