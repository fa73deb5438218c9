import type { SchemaNode } from '../../documents/node.js';
import { type IntegerKind, type IntegerRange } from '../spark/types.js';
export interface Bound {
    /** The outermost integer that is allowed. */
    readonly value: bigint;
    readonly keyword: SchemaNode;
}
export interface Bounds {
    readonly lower: Bound | undefined;
    readonly upper: Bound | undefined;
}
export declare function integerBounds(schemas: readonly SchemaNode[]): Bounds;
export declare function fitsRange(bound: Bound | undefined, { min, max }: IntegerRange): boolean;
export declare function narrowestInteger({ lower, upper }: Bounds): IntegerKind;
/** The floor and the ceiling of a number, from its digits and not from a double. */
export declare function integersAround(number: SchemaNode): [floor: bigint, ceiling: bigint] | undefined;
