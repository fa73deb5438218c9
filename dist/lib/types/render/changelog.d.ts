import type { Changelog } from '../changelog/model.js';
import { type Section } from '../changelog/sections.js';
import { type Hosting } from './markdown/syntax.js';
interface ChangelogOptions {
    readonly hosting?: Hosting | undefined;
    readonly maxBytes?: number | undefined;
    /** Completes "… left out. ", to say where the rest is. */
    readonly rest?: string | undefined;
}
export declare function changelogSection(changelog: Changelog, options?: ChangelogOptions): Section;
export declare function renderChangelogs(changelogs: readonly Changelog[], options?: ChangelogOptions): string;
export declare function changelogJson(changelogs: readonly Changelog[], isWholeHistory: boolean): string;
export {};
