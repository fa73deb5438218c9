import type { SparkType } from '../mapping/spark/types.js';
import type { Watch } from './watch.js';
/** Says that a value holds a watched column. */
export interface Mark {
    readonly watch: Watch;
    /** The way from the value down to the column. Empty when the value is the column, lies in it, or was computed from it. */
    readonly rest: readonly string[];
    readonly via: readonly string[];
    /** Absent while the value is the column's own. `folded` is in upper or lower case. */
    readonly form?: 'folded' | 'computed' | undefined;
    /** `table`: the query may be on another table. `place`: the column may lie anywhere in one that no schema declares. */
    readonly doubt?: 'table' | 'place' | undefined;
    /** A condition on the way may keep some of its values out. */
    readonly isFiltered?: boolean | undefined;
}
/** What is known of an expression. */
export interface Traced {
    readonly type: SparkType;
    readonly marks: readonly Mark[];
}
/** Spark's NullType goes with every other, and so must a type that is not known. */
export declare const UNTYPED: SparkType;
/** Some atom. */
export declare const UNSETTLED: SparkType;
export declare const OPAQUE: Traced;
/** Spark converts within a family, and seldom from one to another. Text is in none, since it goes with all. */
export type Family = 'number' | 'moment' | 'boolean';
export declare function familyOf(type: SparkType): Family | undefined;
export declare function mixesFamilies(types: readonly SparkType[]): boolean;
export declare function isReached({ rest }: Mark): boolean;
/** A column that no schema declares is taken for the event's only where a query names a field of the event in it. */
export declare function isHeld(mark: Mark): boolean;
/** The type that Spark gives to a sum of numbers, or to one of them. Undefined unless all are plain numbers. */
export declare function widestOf(values: readonly Traced[]): SparkType | undefined;
export declare function marksBelow(marks: readonly Mark[], step: string): Mark[];
/** A value that depends on all of the given ones. */
export declare function computedFrom(values: readonly Traced[]): Traced;
/** A value that is one of the given ones, as that of `coalesce` or of a union is. */
export declare function oneOf(values: readonly Traced[]): Traced;
export declare function arrayOfValue({ type, marks }: Traced): Traced;
export declare function mapOfValue({ type, marks }: Traced): Traced;
export declare function structOfValues(fields: readonly {
    name: string;
    value: Traced;
}[]): Traced;
/** An element of an array or a value of a map. Undefined for a type that has none. */
export declare function elementOfValue({ type, marks }: Traced): Traced | undefined;
/** `value.name`, which gives an array on an array of structs. Where Spark refuses it, the type is undefined. */
export declare function fieldOfValue(value: Traced, name: string): {
    type: SparkType | undefined;
    marks: readonly Mark[];
};
/** The marks of the columns that a value is, and was not merely computed from. */
export declare function ownMarks({ marks }: Traced): Mark[];
