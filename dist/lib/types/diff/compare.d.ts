import type { SchemaNode } from '../documents/node.js';
import type { Budget } from '../mapping/facts/budget.js';
import type { MappedSchema, Slot } from '../mapping/graph.js';
import { type Change, type Column, type Difference, type Obstacle } from './change.js';
import type { HazardCheck } from './hazards.js';
import { listOperations } from './operations.js';
import type { Correspondence } from './unchanged.js';
export interface SchemaChanges {
    readonly changes: readonly Change[];
    readonly obstacles: readonly (Column & Obstacle)[];
    readonly commentsDiffer: boolean;
    /** The same comparison, as what it does to the columns of a table. */
    operations(): ReturnType<typeof listOperations>;
}
/** The changes between two versions of a schema. Without an old one, the hazards that the new one has. */
export declare function compareSchemas(comparison: ComparisonOptions, before: MappedSchema | undefined, after: MappedSchema): SchemaChanges;
/** A change of the schema as a whole. */
export declare function atRoot(difference: Difference, before: MappedSchema | undefined, after: MappedSchema | undefined): Change;
/** What the comparison of two type graphs needs to know beside them. */
export interface ComparisonOptions {
    readonly hazardChecks: readonly HazardCheck[];
    readonly budget: Budget;
    /** Whether the mapping can be told to read a keyword such as `airbyte_type`. */
    readonly takesHints: boolean;
    /** Whether to look for a change that no type shows, and that only a query or a level of the team's own makes a finding. */
    wants(kind: 'value-removed' | 'value-added' | 'nullability-relaxed'): boolean;
    /** The first day that a new sunset may have. */
    readonly earliestSunset: string | undefined;
    /** Whether two places surely map alike, so that nothing below them needs to be mapped. */
    isUnchanged(before: Slot, after: Slot, only?: 'without-refs'): boolean;
    /** Whether two nodes are written alike, whatever their `$ref`s lead to. */
    readonly hasSameText: (before: SchemaNode, after: SchemaNode) => boolean;
    readonly corresponds: Correspondence;
    /** What stands at the head where `node` stood at the base, also if its file has moved. */
    successorOf(node: SchemaNode): SchemaNode | undefined;
}
