import type { StructType } from '../../mapping/spark/types.js';
import type { Schema } from '../../project/inventory/schema.js';
import type { Placement } from '../../project/tables/placement.js';
/** A schema that `tables` does not name, and the snapshot that seems to be of its table. */
export interface Proposal {
    readonly schema: Schema;
    readonly table: string;
    /** For `tables`. It covers the versions of the schema's major version, unless that would cover the schema of another table, or of none. */
    readonly key: string;
    /** Where the table seems to keep the event in one column. */
    readonly placement: Placement | undefined;
}
/** The column that has an event's fields better than the table itself does. With no such struct, its name must speak of JSON. */
export declare function proposePlacement(schema: Schema, { fields }: StructType): Placement | undefined;
/** Pairs schemas with tables by their names and columns, the surest first. Of versions that fit alike, the latest is taken. */
export declare function proposeTables(schemas: readonly Schema[], tables: ReadonlyMap<string, StructType>, all: readonly Schema[]): Proposal[];
/** The same for the versions that share a table: the schema's address, with a star for all of its version but the major. */
export declare function familyOf(schema: Schema): string;
