import type { Revision } from '../../documents/revisions/revision.js';
import type { Config } from '../config/config.js';
import type { Schema } from '../inventory/schema.js';
import type { Pairs } from './find-pairs.js';
/** A file that the user named, in a revision that needs no loading. */
export interface NamedFile {
    readonly revision: Revision;
    readonly path: string;
    /** What followed a `#`. */
    readonly selector?: string | undefined;
}
/** The file as a whole. Throws a DriftError if it is not there. */
export declare function openFile({ revision, path }: NamedFile, config: Config): Schema;
/** The one schema that the user means. */
export declare function requireOneSchema(whole: Schema, selector: string | undefined): Schema;
/** Unlike in a check, an old file that cannot be parsed is an error, and the names of the two accept nothing. */
export declare function pairNamed(old: NamedFile, next: NamedFile, before: Schema, after: Schema): Pairs;
