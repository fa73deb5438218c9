import { type Mapped } from '../mapping/graph.js';
import type { SparkType } from '../spark/types.js';
import { type Column } from './change.js';
type Side = 'before' | 'after';
/** The whole type of a column on one side. Undefined when it has none there, or too many columns to spell out. */
export declare function sparkTypeOf(column: Column, side: Side): SparkType | undefined;
export declare function ddlOf(column: Column, side: Side): string | null;
export declare function labelOf(type: Mapped): string;
/** For a sentence. The column must have a type on that side. */
export declare function named(column: Column, side: Side): string;
/** The property's own name, for a sentence about the schema. */
export declare function propertyOf(column: Column): string;
export declare function isField(column: Column): boolean;
export {};
