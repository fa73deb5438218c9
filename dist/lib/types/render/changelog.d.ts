import type { Changelog } from '../commands/changelog/changelog.js';
import { type Section } from '../commands/changelog/sections.js';
import { type Hosting } from './markdown/syntax.js';
interface ChangelogRendering {
    readonly hosting?: Hosting | undefined;
    readonly maxBytes?: number | undefined;
    /** Completes "… left out. ", to say where the rest is. */
    readonly rest?: string | undefined;
}
export declare function changelogSection(changelog: Changelog, options?: ChangelogRendering): Section;
export declare function renderChangelogs(changelogs: readonly Changelog[], options?: ChangelogRendering): string;
export declare function changelogJson(changelogs: readonly Changelog[], isWholeHistory: boolean): string;
export {};
