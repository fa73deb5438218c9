import { type Part } from '../containers/container.js';
import type { Located } from './pair.js';
export type LocatedPart = Located & {
    readonly part: Part;
};
/** A file that is one schema, read as parts, to be compared with a file that holds several. */
export declare function partsOfWhole({ side, file }: Located): readonly Part[];
/** One schema of a file, on either side or both. */
export interface Match {
    readonly before?: LocatedPart | undefined;
    readonly after?: LocatedPart | undefined;
    readonly isRename?: boolean;
}
export declare function matchByName(old: readonly LocatedPart[], next: readonly LocatedPart[]): Match[];
/** For schemas that no name pairs: the old one of each new one, by their labels, their content, and last their order. */
export declare function originsAmong(old: readonly LocatedPart[], next: readonly LocatedPart[]): Map<LocatedPart, LocatedPart | undefined>;
