import type { Config } from '../config/config.js';
import { ContentCache } from '../documents/store.js';
import type { Revision } from '../revisions/revision.js';
import { type Outcome } from './comparer.js';
import { type Located } from './side.js';
/** A file that the user named, in a revision that needs no loading. */
export interface NamedFile {
    readonly revision: Revision;
    readonly path: string;
}
export declare function openFile({ revision, path }: NamedFile, config: Config, cache?: ContentCache): Located;
/** Compares two named files. Unlike in a check, a broken old one is an error, and their names accept nothing. */
export declare function compareFiles(old: NamedFile, next: NamedFile, config: Config, today?: string): Outcome;
