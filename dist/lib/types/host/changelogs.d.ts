import { type ChangelogRequest } from '../changelog/changelog.js';
import type { Changelog } from '../changelog/model.js';
import { type Section } from '../changelog/sections.js';
import type { Workspace } from './workspace.js';
type ChangelogRange = Pick<ChangelogRequest, 'from' | 'to' | 'release' | 'tagPrefix' | 'all'>;
export declare function changelogsOf(workspace: Workspace, range: ChangelogRange): Promise<Changelog[]>;
/** Adds or replaces the sections in a changelog file. False when it already had them. */
export declare function writeSections(file: string, sections: readonly Section[]): boolean;
export {};
