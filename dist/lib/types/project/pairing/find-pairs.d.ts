import { DriftError } from '../../support/errors.js';
import { Inventory } from '../inventory/inventory.js';
import type { Schema } from '../inventory/schema.js';
import type { Sides } from '../sides/sides.js';
import type { Pair } from './pairer.js';
import { Versions } from './versions.js';
export interface Pairs {
    readonly pairs: readonly Pair[];
    /** The files that differ, in themselves or through a `$ref`. */
    readonly paths: readonly string[];
    /** All that both sides have in those files, compared or not. */
    readonly schemas: readonly Schema[];
    readonly base: Inventory;
    readonly head: Inventory;
    /** Undefined for two files that are compared apart from any repository. */
    readonly versions?: Versions;
    /** The files that may be changed schemas and could not be reached. */
    readonly errors: readonly DriftError[];
    /** What changed and is not compared. */
    readonly notices: readonly string[];
}
/** What `tables` and git's history say of a schema. */
export interface PairingHints {
    /** The files to compare though they have not changed. */
    readonly alsoCompare: readonly string[];
    /** The same for a schema on both sides, where its file is known to have been renamed. */
    originOf(schema: Schema): string | undefined;
    hasOwnTable(schema: Schema): boolean;
    tableOf(schema: Schema): string | undefined;
}
/** Decides what to compare with what: every schema that differs between the sides, in itself or through a `$ref`. */
export declare function findPairs(sides: Sides, hints: PairingHints): Promise<Pairs>;
/** What is in a changed file and is not compared. `schemas` has those of both sides. */
export declare function noticesOn(path: string, schemas: readonly Schema[], { scope, foreign }: Inventory): string[];
