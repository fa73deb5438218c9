import type { Located } from './pair.js';
import type { Side } from './side.js';
export interface Predecessor extends Located {
    /** Whether the step from it is to a higher major version. */
    readonly isNewMajor: boolean;
}
/** Finds what a new, versioned file follows. */
export declare class Predecessors {
    /** The base first. */
    private readonly sides;
    private readonly isListedSchema;
    private readonly index;
    constructor(
    /** The base first. */
    sides: readonly Side[], isListedSchema: (path: string) => boolean);
    /** The highest earlier version that can be mapped, as the base has it if it can; failing that, a broken one. */
    of(path: string): Predecessor | undefined;
    /** The earlier versions whose rows share a table with this one's, the highest first. */
    withinMajor(path: string): Predecessor[];
    private all;
}
/** The file that holds the version at `path`. A link such as `1.json` → `1.3.0.json` is only another name for one. */
export declare function versionAt(path: string, side: Side): string | undefined;
