import type { Content, Revision } from '../../documents/revisions/revision.js';
import { type Config } from './config.js';
/** A file of the repository, read from each revision; or one from elsewhere, which serves both sides. */
export type ConfigSource = {
    readonly file: string;
    readonly content?: Content;
};
/** The config file in `folder` or the nearest one above it. */
export declare function findConfig(revision: Revision, folder: string): string | undefined;
export declare function loadConfig(revision: Revision, folder: string, source: ConfigSource | undefined): Promise<Config>;
/** Where `folder` was at the base: elsewhere, if its project has moved along with its config file. */
export declare function formerFolder(folder: string, base: Revision, head: Revision): string;
/** The config files below `folder` that are the nearest to any of `paths`. A run from `folder` does not apply them. */
export declare function configsBelow(folder: string, paths: readonly string[], revision: Revision): string[];
