import type { Content } from '../revisions/revision.js';
import { type Config } from './config.js';
/** Paths in the file are relative to `folder`. */
export declare function parseConfig(content: Content, file: string, folder: string): Config;
