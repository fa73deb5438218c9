import type { ColumnOperations, Operation } from '../../diff/operations.js';
import type { Snapshot } from '../../mapping/snapshots/snapshot.js';
import type { StructType } from '../../mapping/spark/types.js';
import type { Storage } from '../target.js';
/** What is known of a table, and what its changed schemas do to it. */
export interface TableSchemas {
    readonly changes: readonly ColumnOperations[];
    /** The table's other schemas as the base has them, the latest first. */
    readonly others: readonly StructType[];
    /** All that write to it from now on, the changed ones included. */
    readonly writers: readonly StructType[];
    readonly snapshot: Snapshot | undefined;
    /** Whether one of `others` has a `$ref` that does not resolve, and so may have further columns. */
    readonly hasUnknownOthers: boolean;
}
/** Applies the operations of schemas to their table, and keeps those that the table needs. */
export declare class TableEditor {
    private readonly schemas;
    private readonly storage;
    readonly before: StructType;
    readonly applied: Operation[];
    readonly notes: string[];
    /** What a reader must hear of, even if the table needs no statement. */
    readonly cautions: string[];
    readonly removed: (readonly string[])[];
    readonly unknown: (readonly string[])[];
    private readonly root;
    constructor(schemas: TableSchemas, storage: Storage);
    get after(): StructType;
    private apply;
    /** Only the table's owner knows whether what a column holds may be overwritten. */
    private leaveUnfilled;
    private rename;
    private isStillWritten;
    private addMissing;
    private add;
    /** Gives a column a type. `expected` is the type that the old schema gave it. */
    private conform;
    /** Not every form of a snapshot shows NOT NULL, so the old schema's word is enough. */
    private relax;
    private keepsNotNull;
    /** A table that declares no NOT NULL at all is not copied to get one, and neither is one that others write NULL to. */
    private mayTighten;
    /** Columns that the schema lacks stay where they are, so a field moves only if it stands ahead of the one that it is to follow. */
    private move;
    private storedPath;
    private asStored;
}
