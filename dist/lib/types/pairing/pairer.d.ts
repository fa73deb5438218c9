import type { Schema } from '../inventory/schema.js';
import type { Pass } from '../matcher.js';
import { Matcher } from '../matcher.js';
import type { Pair } from './pair.js';
import type { Versions } from './versions.js';
/** Decides which old schema each new one is: first within its file, then as a move or as a new version. */
export declare class Pairer {
    private readonly tableOf;
    readonly matcher: Matcher<Schema>;
    private readonly old;
    private readonly next;
    private readonly stayed;
    constructor(tableOf?: (schema: Schema) => string | undefined);
    /** Holds the old schemas at a path against the new ones, by their names. */
    addFile(path: string, before: readonly Schema[], after: readonly Schema[]): this;
    /** Pairs what is left. An earlier version at the base beats a resemblance; one that is itself new may have moved. */
    findMovesAndVersions(versions: Versions): this;
    findMoves(afterNames?: readonly Pass<Schema>[]): this;
    private followVersions;
    /** What to compare, with notices on the channels that carry other messages than before. */
    finish(): {
        pairs: Pair[];
        notices: string[];
    };
}
