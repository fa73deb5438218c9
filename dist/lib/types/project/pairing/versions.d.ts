import type { Inventory } from '../inventory/inventory.js';
import type { Schema } from '../inventory/schema.js';
import { VersionIndex } from './version-names.js';
/** A versioned file, and the side to read it from. */
export interface VersionFile {
    readonly inventory: Inventory;
    readonly path: string;
}
type Predecessor = {
    readonly path: string;
    readonly previous: string;
    readonly schemas: readonly Schema[];
};
/** Finds the other versions of a file, on either side. */
export declare class Versions {
    readonly base: Inventory;
    readonly head: Inventory;
    readonly index: VersionIndex;
    constructor(base: Inventory, head: Inventory);
    /** For each path whose previous version is in one of `inventories`: the schemas of that version. */
    predecessorsOf(paths: readonly string[], inventories: readonly Inventory[]): Predecessor[];
    /** The highest earlier version that can be parsed, as the base has it if it can; failing that, a broken one. */
    private previousOf;
    schemaFileOf(path: string, { side, scope }: Inventory): string | undefined;
    /** A link such as `1.json` → `1.3.0.json` is no version, but only another name for one. */
    private fileOf;
}
export {};
