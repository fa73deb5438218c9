import type { Pass } from '../../support/matcher.js';
import { Matcher } from '../../support/matcher.js';
import type { Address, Schema } from '../inventory/schema.js';
import type { PairingHints } from './find-pairs.js';
import type { Versions } from './versions.js';
/** Decides which old schema each new one is: first within its file, then as a move or as a new version. */
export declare class Pairer {
    private readonly hints;
    readonly matcher: Matcher<Schema>;
    private readonly old;
    private readonly next;
    private readonly stayed;
    constructor(hints?: Partial<PairingHints>);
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
/** Two versions of one schema, which are to be compared. */
export interface Pair {
    /** What the report calls its file, which may be a symlink. */
    readonly file: string;
    readonly previous: string | null;
    /** `versioned` is a new file that is compared with an earlier version. */
    readonly status: 'added' | 'removed' | 'modified' | 'renamed' | 'versioned';
    readonly before: Schema | undefined;
    readonly after: Schema | undefined;
    readonly isNewMajor: boolean;
    /** For a higher major version that is only an edit, because `tables` keeps it in the old one's table: that table. */
    readonly majorsShare?: string;
    /** For the removal that stands for a move to another table: the file that the schema moved to. */
    readonly movedTo?: string;
    /** The move gives it no other table, so it counts as a removal only where a query may read the old one. */
    readonly leavesKeyBehind?: boolean;
    /** For a move: nothing but similar columns speaks for it. */
    readonly isGuess?: boolean | undefined;
}
export declare function placeOfPair({ file, before, after }: Pair): Address;
export declare function pairOf(before: Schema | undefined, after: Schema | undefined, hasMoved?: boolean): Pair;
