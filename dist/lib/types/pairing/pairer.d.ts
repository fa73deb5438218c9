import { DriftError } from '../errors.js';
import { type Pair } from './pair.js';
import { type Sides } from './sides.js';
/** Decides what each changed path is compared with. */
export declare class Pairer {
    private readonly sides;
    readonly errors: DriftError[];
    private readonly base;
    private readonly head;
    private readonly predecessors;
    constructor(sides: Sides);
    pair(paths: readonly string[]): Pair[];
    private examine;
    /** A schema that the change both adds and excludes has no past to break. */
    private isNewAndExcluded;
    private locate;
    private pairNewAndGone;
    private asNewVersion;
    /** A working copy such as `current.yaml` that takes on the `$id` of a new major version is that version. */
    private followingMajors;
    /** Whether the report on a symlink's target already says all that the link would. */
    private isToldByTarget;
}
