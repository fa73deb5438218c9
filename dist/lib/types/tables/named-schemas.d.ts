import type { Inventory } from '../inventory/inventory.js';
import type { Schema } from '../inventory/schema.js';
import type { TableNames } from './table-names.js';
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
