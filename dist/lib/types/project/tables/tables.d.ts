import type { Schema } from '../inventory/schema.js';
import type { Pairs } from '../pairing/find-pairs.js';
import type { Pair } from '../pairing/pairer.js';
import type { Placement } from './placement.js';
import type { SavedSnapshot, Snapshots } from './snapshots.js';
import { Table } from './table.js';
import type { BothTableNames } from './table-names.js';
/** Knows which schemas share a table: those that `tables` gives one name, and the versions or copies of one schema. */
export declare class Tables {
    private readonly found;
    readonly names: BothTableNames;
    readonly snapshots: Snapshots;
    /** Only these are evidence, since a change can bring any snapshot that it likes. */
    readonly baseSnapshots: Snapshots;
    private readonly byNewId;
    /** By the id of each schema in the files that have been followed. */
    private readonly lineages;
    private readonly followed;
    private readonly named;
    private readonly copies;
    private readonly atBase;
    private readonly atHead;
    private readonly carriedOn;
    constructor(found: Pairs, names: BothTableNames, snapshots: Snapshots, 
    /** Only these are evidence, since a change can bring any snapshot that it likes. */
    baseSnapshots: Snapshots);
    /** What the head's `tables` calls it. For a schema that is gone, what the base's did comes first. */
    nameOf(pair: Pair): string | null;
    /** The same with the column that holds the event, if one does. */
    homeOf(pair: Pair): string | null;
    formerHomeOf({ before }: Pair): string | null;
    placementsOf(pair: Pair, snapshots?: Snapshots): Placement[];
    formerNameOf({ before }: Pair): string | null;
    /** On either side, so that taking a key out of `tables` does not make a fragment of a table. */
    isNamed(pair: Pair): boolean;
    /** The same for all schemas of one table. */
    keyOf(pair: Pair): unknown;
    /** Whether `tables` gives the new schema another table than the one that it is compared with. */
    changesTable(pair: Pair): boolean;
    /** The part of the table's snapshot that has the schema's fields. */
    snapshotOf(pair: Pair, snapshots?: Snapshots): SavedSnapshot | undefined;
    isTaken(name: string): boolean;
    wasAtBase(path: string): boolean;
    /** The tables in which the new schema has company. Earlier versions count also where `tables` names only the latest. */
    sharedBy(pair: Pair): Table[];
    /** Where the base's `tables` put a schema of the head. */
    homeAtBase(schema: Schema): string | null;
    /** Whether a schema of the pair's table had a column at the base, or the table's snapshot has it. */
    hadColumn(pair: Pair, names: readonly string[], snapshots?: Snapshots): boolean;
    /** Whether the head has a later version of a removed schema, in the same table, that can read all its columns. */
    keepsLaterVersionOf(removed: Pair): boolean;
    /** Whether the table of a removed file keeps a schema with the same columns. A file with the same `$id` is a copy too. */
    keepsEqualOf(removed: Pair): boolean;
    /** A schema that has left the table comes first, as its rows are still there. */
    private namedTable;
    private lineageOf;
    /** Versions to which `tables` gives different names have different tables. */
    private splitByName;
    private tableOf;
}
