import type { Pairs } from '../../project/pairing/find-pairs.js';
import type { Pair } from '../../project/pairing/pairer.js';
import type { BothSides, Sides } from '../../project/sides/sides.js';
import { Fragments } from '../../project/tables/fragments.js';
import { Tables } from '../../project/tables/tables.js';
import { DriftError } from '../../support/errors.js';
import type { Migration } from '../../targets/migrations/plan.js';
import type { DraftFinding } from '../../verdict/draft.js';
import type { SidePast } from '../snapshot-age.js';
/** What differs between two revisions, before any verdict. */
export interface Comparison {
    readonly sides: BothSides;
    readonly found: Pairs;
    readonly tables: Tables;
    readonly fragments: Fragments;
    /** The pairs that could be compared, by file. */
    readonly pairs: readonly Pair[];
    readonly drafts: readonly DraftFinding[];
    readonly migrations: readonly Migration[];
    readonly errors: readonly DriftError[];
    readonly notices: readonly string[];
    /** A `description` changed, which calls for a patch version. */
    readonly commentsDiffer: boolean;
}
export interface CompareOptions {
    /** The day from which a new sunset must give notice, as YYYY-MM-DD. */
    readonly day?: string | undefined;
    /** New path → old path, for the files that git knows to have been renamed. */
    readonly renames?: ReadonlyMap<string, string> | undefined;
    /** The base's past. Without it, no snapshot is known to be behind. */
    readonly past?: SidePast | undefined;
    readonly onProgress?: ((done: number, total: number) => void) | undefined;
}
/** Finds the schemas that differ between two revisions, in themselves or through a `$ref`, and gives their findings. */
export declare function compareRevisions(sides: Sides, options?: CompareOptions): Promise<Comparison>;
/** Compares the pairs one by one. One that cannot be checked is an error, and stops no other. */
export declare function comparePairs(sides: BothSides, found: Pairs, tables: Tables, { day, onProgress }: CompareOptions): Comparison;
