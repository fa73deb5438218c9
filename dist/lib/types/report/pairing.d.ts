import { DriftError } from '../errors.js';
import type { SchemaReport } from './report.js';
import type { Located } from './side.js';
import type { Sides } from './sides.js';
/** Two versions of one schema. */
export interface Pairing extends Omit<SchemaReport, 'findings'> {
    readonly before: Located | undefined;
    readonly after: Located | undefined;
    readonly isNewMajor: boolean;
}
/** Decides what each changed path is compared with. */
export declare class Pairer {
    private readonly sides;
    readonly errors: DriftError[];
    private readonly base;
    private readonly head;
    private readonly predecessors;
    constructor(sides: Sides);
    pair(paths: readonly string[]): Pairing[];
    private examine;
    private verdictOn;
    /** A schema that the change both adds and excludes has no past to break. */
    private isNewAndExcluded;
    private locate;
    private added;
    private pairNewAndGone;
    private asNewVersion;
    /** A working copy such as `current.yaml` that takes on the `$id` of a new major version is that version. */
    private followingMajors;
    /** Whether the report on a symlink's target already says all that the link would. */
    private isToldByTarget;
}
