import type { Revision } from '../documents/revisions/revision.js';
import type { PathTest } from '../project/config/globs.js';
import { DriftError } from '../support/errors.js';
import { DbtProject } from './queries/dbt.js';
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
export declare function loadQueryFiles(checkout: Checkout, isWanted: PathTest): Promise<QueryFile[]>;
