import type { Call, Expression } from './queries/query.js';
import type { Mark, Traced } from './values.js';
/** A call whose arguments are resolved as they are asked for. */
export interface Application {
    readonly call: Call;
    /** An argument that is missing is opaque. A lambda gives its result for these parameters. */
    argument(index: number, ...parameters: Traced[]): Traced;
    /** The element of an argument that must be an array or a map. */
    element(index: number): Traced;
    /** The text of an argument that is a string literal. */
    text(index: number): string | undefined;
    /** An argument that must be no struct, array or map. */
    atom(index: number): Traced;
    /** One of the arguments from this one on, which must all have one type. */
    common(from: number): Traced;
    /** Notes a use of all that is inside a value. */
    whole(value: Traced): Traced;
    /** Notes a use of a value itself, and of nothing inside it. */
    touch(value: Traced): Traced;
    refuse(value: Traced): void;
    /** Notes that a dbt test fails for these changes. */
    reject(marks: readonly Mark[]): void;
    /** Notes each literal among the others that a value is compared with. */
    compare(value: Traced, others: readonly Expression[]): void;
}
/** Gives the result. An argument that it does not ask for is used as a whole. */
export type Meaning = (application: Application) => Traced;
export declare function each<T>({ call }: Application, read: (index: number) => T, from?: number): T[];
