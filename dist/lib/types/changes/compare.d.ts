import type { MappedSchema } from '../mapping/mapped-schema.js';
import { type Change, type Column, type Difference, type Obstacle } from './change.js';
import type { Comparison } from './comparison.js';
import { operationsOf } from './operations.js';
export interface SchemaChanges {
    readonly changes: readonly Change[];
    readonly obstacles: readonly (Column & Obstacle)[];
    readonly commentsDiffer: boolean;
    /** The same comparison, as what it does to the columns of a table. */
    operations(): ReturnType<typeof operationsOf>;
}
/** The changes between two versions of a schema. Without an old one, the hazards that the new one has. */
export declare function compareSchemas(comparison: Comparison, before: MappedSchema | undefined, after: MappedSchema): SchemaChanges;
/** A change of the schema as a whole. */
export declare function atRoot(difference: Difference, before: MappedSchema | undefined, after: MappedSchema | undefined): Change;
