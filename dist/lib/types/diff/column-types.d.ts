import { type Mapped } from '../mapping/graph.js';
import type { SparkType } from '../mapping/spark/types.js';
import { type Column } from './change.js';
export type Moment = 'before' | 'after';
/** The whole type of a column on one side. Undefined when it has none there, or too many columns to spell out. */
export declare function sparkTypeOf(column: Column, side: Moment): SparkType | undefined;
export declare function ddlOf(column: Column, side: Moment): string | null;
export declare function labelOf(type: Mapped): string;
/** For a sentence. The column must have a type on that side. */
export declare function named(column: Column, side: Moment): string;
/** The property's own name, for a sentence about the schema. */
export declare function propertyOf(column: Column): string;
export declare function isField(column: Column): boolean;
