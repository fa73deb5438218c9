import type { Mapped, Slot } from '../../mapping/graph.js';
import type { Schema } from '../inventory/schema.js';
/** One schema of a table, as one side or both have it. */
export interface TableSchema {
    /** The same for the old and the new text of one schema. */
    readonly id: string;
    readonly schema: Schema;
    /** The base has it so. */
    readonly isOld: boolean;
    /** The head has it so, or has nothing in its place. */
    readonly isCurrent: boolean;
}
export type Direction = 'back' | 'ahead';
interface ColumnInSchema {
    readonly member: TableSchema;
    readonly position: number;
    readonly slot: Slot;
}
/** The schemas whose rows share a table, with the oldest version first. */
export declare class Table {
    readonly members: readonly TableSchema[];
    private readonly positions;
    private readonly root;
    constructor(members: readonly TableSchema[]);
    /**
     * The nearest other schema that gives a column a type at the head. Looking ahead, it must have had the column at the
     * base too, so that two schemas which both bring it in are held against each other once.
     */
    nearestWith(names: readonly string[], schema: Schema, direction: Direction): ColumnInSchema | undefined;
    earlierThan(schema: Schema): Schema[];
    laterThan(schema: Schema): Schema[];
    /** Whether another schema at the base gave the column this type already. */
    hadType(names: readonly string[], type: Mapped, schema: Schema): boolean;
    schemasWith(names: readonly string[]): readonly ColumnInSchema[];
}
export {};
