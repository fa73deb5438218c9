import { type Contents, type Part } from '../containers/container.js';
import type { Located } from './pair.js';
export type LocatedPart = Located & {
    readonly part: Part;
};
/** The schemas of a file. One with no `contents` is read as definitions, to be compared with a file that has them. */
export declare function locatedParts(located: Located, contents: Contents | undefined): LocatedPart[];
/** One schema of a file, on either side or both. */
export interface Match {
    readonly before?: LocatedPart | undefined;
    readonly after?: LocatedPart | undefined;
    readonly isRename?: boolean;
}
export declare function matchByName(old: readonly LocatedPart[], next: readonly LocatedPart[]): Match[];
/** For schemas that no name pairs: the old one of each new one, by their labels, their content, and last their order. */
export declare function originsAmong(old: readonly LocatedPart[], next: readonly LocatedPart[]): Map<LocatedPart, LocatedPart | undefined>;
