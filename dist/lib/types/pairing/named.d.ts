import type { Config } from '../config/config.js';
import type { Revision } from '../revisions/revision.js';
import type { Pairs } from './find-pairs.js';
import type { Located } from './pair.js';
/** A file that the user named, in a revision that needs no loading. */
export interface NamedFile {
    readonly revision: Revision;
    readonly path: string;
    /** What followed a `#`. */
    readonly selector?: string | undefined;
}
/** The file as a whole. Throws a DriftError if it is not there. */
export declare function openFile({ revision, path }: NamedFile, config: Config): Located;
/** The one schema that the user means. */
export declare function onlySchemaIn(located: Located, selector: string | undefined): Located;
/** Unlike in a check, an old file that cannot be parsed is an error, and the names of the two accept nothing. */
export declare function pairNamed(old: NamedFile, next: NamedFile, before: Located, after: Located): Pairs;
