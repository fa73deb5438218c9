import type { SparkType } from '../mapping/spark/types.js';
import type { Token } from './queries/tokens.js';
import type { Watch, WatchedTable } from './watch.js';
/** Says that a value holds a watched column. */
export interface Mark {
    readonly watch: Watch;
    /** The way from the value down to the column. Empty when the value is the column, lies in it, or was computed from it. */
    readonly rest: readonly string[];
    readonly via: readonly string[];
}
/** What is known of an expression. */
export interface Traced {
    readonly type: SparkType;
    readonly marks: readonly Mark[];
}
/** Spark's NullType goes with every other, and so must a type that is not known. */
export declare const UNTYPED: SparkType;
export declare const OPAQUE: Traced;
export declare function isReached({ rest }: Mark): boolean;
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
export interface Use {
    readonly mark: Mark;
    readonly line: number;
}
/** What one statement does with the watched columns, as the tables are at one moment. */
export declare class Trace {
    readonly uses: Use[];
    /** Uses by a name that a table with unknown columns may have as well. */
    readonly possibleUses: Use[];
    /** By the token or the part of the query that Spark refuses. */
    readonly refusals: Map<object, readonly Use[]>;
    /** The names that lead into a table with unknown columns. */
    readonly looseNames: Token[];
    /** The names that lead nowhere. */
    readonly strayNames: Token[];
    /** The watched tables that it names. */
    readonly tables: Set<WatchedTable>;
    /** Why one of its tables may be a watched one, or pass one on. */
    doubt: string | undefined;
    private work;
    /** Naming a struct, or counting an array, depends on nothing that is inside it. */
    touch({ marks }: Traced, line: number): void;
    use({ marks }: Pick<Traced, 'marks'>, line: number): void;
    /** `marks` are those of the value at fault. Only what changes a table's shape can be to blame. */
    refuse(site: object, line: number, marks: readonly Mark[]): void;
    spend(steps: number): void;
}
