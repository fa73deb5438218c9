import { DriftError } from '../errors.js';
import type { SchemaReport } from './report.js';
import type { Selection } from './selection.js';
import type { Side } from './side.js';
/** A regular file on one side. */
export interface Located {
    readonly side: Side;
    readonly file: string;
}
/** Two versions of one schema. */
export interface Pairing extends Omit<SchemaReport, 'findings'> {
    readonly before: Located | undefined;
    readonly after: Located | undefined;
    readonly isNewMajor: boolean;
}
export interface Sides {
    readonly base: Side;
    readonly head: Side;
    /** The policy's own selection. */
    readonly selection: Selection;
    /** The other side's, so that no change of `schemas` or `exclude` hides a break that comes with it. */
    readonly otherSelection: Selection;
    readonly policyFrom: 'head' | 'base';
}
/** Decides what each changed path is compared with. */
export declare class Pairer {
    private readonly sides;
    readonly errors: DriftError[];
    private readonly base;
    private readonly head;
    constructor(sides: Sides);
    pair(paths: readonly string[]): Pairing[];
    private examine;
    private verdictOn;
    /** A schema that the change both adds and excludes has no past to break. */
    private isNewAndExcluded;
    private locate;
    private added;
    private pairNewAndGone;
    /** The highest earlier version that can be mapped, as the base has it if it can; failing that, a broken one. */
    private earlierVersion;
    /** A working copy such as `current.yaml` that takes on the `$id` of a new major version is that version. */
    private followingMajors;
    /** Whether the report on a symlink's target already says all that the link would. */
    private isToldByTarget;
}
