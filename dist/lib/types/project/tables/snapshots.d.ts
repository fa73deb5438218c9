import type { Snapshot } from '../../mapping/snapshots/snapshot.js';
import type { StructType } from '../../mapping/spark/types.js';
import type { Side } from '../sides/side.js';
export interface SavedSnapshot extends Snapshot {
    readonly file: string;
    readonly side: Side;
}
/** The files in the folder that `snapshots` names, by the table that each describes. */
export declare class Snapshots {
    private readonly sides;
    private readonly files;
    private readonly twins;
    private readonly parsed;
    /** Of the sides that have a snapshot of one table, the last counts. So deleting one hides nothing. */
    constructor(sides: readonly Side[]);
    /** A notice for a folder that is named and has no snapshot, as after a slip in its name, and for a second snapshot of a table. */
    get notices(): string[];
    load(): Promise<void>;
    /** The tables, as their files spell them. */
    get tables(): string[];
    fileOf(table: string): string | undefined;
    has(table: string): boolean;
    /** From now on, the table's snapshot has this type. */
    update(table: string, type: StructType): void;
    /** Throws a DriftError for a file that cannot be read as a table's schema. */
    of(table: string | null): SavedSnapshot | undefined;
}
