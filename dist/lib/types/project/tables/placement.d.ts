import type { Snapshot } from '../../mapping/snapshots/snapshot.js';
import type { StructType } from '../../mapping/spark/types.js';
import type { Schema } from '../inventory/schema.js';
/** The column in which a table keeps its event. */
export interface Placement {
    readonly column: readonly string[];
    /** `array` is an array of structs, as Snowplow's loader makes for an entity. */
    readonly as: 'struct' | 'array' | 'json';
}
/** What follows `contexts_` in the name of a schema's column. Each major version has its own. */
export declare function igluColumnOf(path: string): string | undefined;
/** The loader's columns for a schema. A snapshot settles which it has, and one that has none of the kind is a plain table. */
export declare function snowplowPlacements(schema: Schema, stored: StructType | undefined): Placement[];
/** The way from a table's root to the fields of its event. */
export declare function pathTo({ column, as }: Placement): readonly string[];
/** The columns of a table that holds just this event. */
export declare function tableAround(event: StructType | undefined, { column, as }: Placement): StructType;
/** The part of a snapshot that has the event's fields. Undefined for JSON text, and where the table lacks the column. */
export declare function eventIn<T extends Snapshot>(snapshot: T | undefined, [placement]: readonly Placement[]): T | undefined;
