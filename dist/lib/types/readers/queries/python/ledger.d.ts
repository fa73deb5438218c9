import type { Snippet } from '../passage.js';
import type { Plan, Session } from '../plan.js';
import type { Query } from '../query.js';
import type { ColumnValue, Frame, Text, Value } from './values.js';
/** Keeps account of each string, column and DataFrame of a program. What no query explains in the end becomes a region. */
export declare class Ledger {
    readonly session: Session;
    /** The plans that are made now may never run. */
    isUnsure: boolean;
    /** The DataFrames whose columns the program looks at before it uses them. */
    readonly inspected: Set<Plan>;
    /** How often a condition has looked at the columns of a DataFrame. */
    inspections: number;
    /** The strings that have served as the name of a column. */
    readonly columnNames: Set<Value>;
    private readonly pending;
    private readonly escaped;
    private readonly words;
    private steps;
    constructor(session: Session);
    spend(steps: number): void;
    text(snippets: readonly Snippet[]): Text;
    hold<T extends Text | ColumnValue>(value: T): T;
    /** For a value that has become part of another, or that plainly is no query. */
    explain(...values: readonly Value[]): void;
    /** A value as it stands in a string. */
    snippetsOf(value: Value | undefined, line: number): readonly Snippet[];
    /** For a value that goes to code which is not followed. */
    escape(value: Value, line: number): void;
    /** A name that may be a column of a row or of a DataFrame that is not followed. */
    noteWord(text: string, line: number): void;
    derive(frame: Frame, build: (of: Query) => Query, others?: Partial<Plan>): Frame;
    /** DataFrames with the same columns need only one of them to go on with. Of too many others, the first and the last of each source stay. */
    either(values: readonly Value[], line: number): Value;
    /** SQL that no `spark.sql` took is still likely to be run. */
    close(): void;
}
