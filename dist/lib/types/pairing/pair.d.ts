import type { Address, Schema } from '../inventory/schema.js';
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
    /** For a move: nothing but similar columns speaks for it. */
    readonly isGuess?: boolean | undefined;
}
export declare function placeOfPair({ file, before, after }: Pair): Address;
export declare function pairOf(before: Schema | undefined, after: Schema | undefined, hasMoved?: boolean): Pair;
