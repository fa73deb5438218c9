import type { Content, Revision } from '../revisions/revision.js';
import { type Config } from './config.js';
/** A file of the repository, read from each revision; or one from elsewhere, which serves both sides. */
export type ConfigSource = {
    readonly file: string;
    readonly content?: Content;
};
/** The config file in `folder` or the nearest one above it. */
export declare function findConfig(revision: Revision, folder: string): string | undefined;
export declare function loadConfig(revision: Revision, folder: string, source: ConfigSource | undefined): Promise<Config>;
