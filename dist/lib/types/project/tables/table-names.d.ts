import type { StructType } from '../../mapping/spark/types.js';
import type { Config } from '../config/config.js';
import type { Inventory } from '../inventory/inventory.js';
import type { Address, Schema } from '../inventory/schema.js';
import type { BothSides } from '../sides/sides.js';
import type { Placement } from './placement.js';
/** Applies `tables`, where the first key that matches a schema decides. */
export declare class TableNames {
    private readonly entries;
    private readonly index;
    private readonly byFile;
    private readonly literalNames;
    /** The keys of an earlier config come first. */
    constructor(...configs: readonly Config[]);
    get isEmpty(): boolean;
    nameOf(schema: Address): string | null;
    /** The table, with the column if the event is kept in one. Schemas share their fields only where they share this. */
    homeOf(schema: Address): string | null;
    /** Empty where the event's fields are the table's own columns. `stored` is the table's snapshot. */
    placementsOf(schema: Schema, stored: StructType | undefined): Placement[];
    private entryFor;
    /** Whether an entry has this name in lower case, though its key may match nothing. */
    spellsOut(name: string): boolean;
    /** Whether a key means this one schema of its file, and no other. */
    singlesOut(found: Schema): boolean;
    /** Whether a key with a `#` matches the file, so that only a look inside tells which tables it has. */
    looksInto(file: string): boolean;
    /** A notice for each key that matches no schema. It opens a file only for a key with a `#` that has no match yet. */
    staleKeys(inventory: Inventory): Promise<string[]>;
    private patternsFor;
}
export interface BothTableNames {
    readonly base: TableNames;
    readonly head: TableNames;
}
/** Under the base's policy, a change cannot give a schema another table. It can only name one that had none. */
export declare function readTableNames({ base, head, policyFrom }: BothSides): BothTableNames;
/** The schemas of one side, by the table that `tables` gives them. A path tells the table of most, so few files are opened. */
export declare class NamedSchemas {
    private readonly inventory;
    private readonly names;
    private readonly paths;
    private readonly inContainers;
    constructor(inventory: Inventory, names: TableNames);
    has(table: string): boolean;
    /** With the versions of one schema together, the oldest first. */
    of(table: string): Schema[];
    private byName;
}
