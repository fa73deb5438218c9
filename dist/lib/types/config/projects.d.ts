import type { Revision } from '../revisions/revision.js';
/** Where `folder` was at the base: elsewhere, if its project has moved along with its config file. */
export declare function formerFolder(folder: string, base: Revision, head: Revision): string;
/** The config files below `folder` that are the nearest to any of `paths`. A run from `folder` does not apply them. */
export declare function configsBelow(folder: string, paths: readonly string[], revision: Revision): string[];
