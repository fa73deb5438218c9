import type { Carrier, Part } from '../containers/container.js';
import type { Located } from './pair.js';
export type LocatedPart = Located & {
    readonly part: Part;
};
/** One schema of a file, on either side or both. */
export interface Match {
    readonly before?: LocatedPart | undefined;
    readonly after?: LocatedPart | undefined;
    readonly isRename?: boolean;
    /** For two schemas that are not versions of each other: the channel that went from one to the other. */
    readonly switchedAt?: Carrier;
}
export declare function matchByName(old: readonly LocatedPart[], next: readonly LocatedPart[]): Match[];
/** Adds a match for each channel that carries one schema in place of another. Neither then counts as removed or added. */
export declare function withSwitches(matches: readonly Match[]): Match[];
