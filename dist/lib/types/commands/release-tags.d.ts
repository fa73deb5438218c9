import type { Bump } from '../verdict/report.js';
import type { Tag } from './history.js';
export interface ReleaseName {
    /** `events/` in `events/v1.2.0`. */
    readonly prefix: string;
    readonly version: string;
    readonly numbers: readonly [major: number, minor: number, patch: number];
    readonly isPrerelease: boolean;
    /** How many of the numbers are written. */
    readonly precision: number;
}
export type ReleaseTag = Tag & ReleaseName;
export declare function parseReleaseName(name: string): ReleaseName | undefined;
export declare function compareReleases(first: ReleaseName, second: ReleaseName): number;
/** Newest first. Beside full versions, a tag like `v1` or `v1.2` is one that moves, and no release. */
export declare function releaseTags(tags: readonly Tag[]): ReleaseTag[];
/** The prefix that a user means by `events`, `events/` or `events/v`. */
export declare function prefixNamed(given: string, tags: readonly ReleaseName[]): string;
/** The prefix that is meant when no tag says: the folder's, else that of a tag at `commit`, else the only or the empty one. */
export declare function inferPrefix(tags: readonly ReleaseTag[], commit: string, folder: string): string;
/** `tags` are those of one prefix among the ancestors, newest first. Only a pre-release follows a pre-release. */
export declare function previousRelease(tags: readonly ReleaseTag[], release: ReleaseName | undefined): ReleaseTag | undefined;
/** The bump between two releases, if it is smaller than `needed`. Before 1.0.0, each place counts as the next larger. */
export declare function shortfall(previous: ReleaseName, release: ReleaseName, needed: Bump): Bump | undefined;
