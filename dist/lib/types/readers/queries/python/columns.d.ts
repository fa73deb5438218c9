import type { Ledger } from './ledger.js';
import type { CallArguments, ColumnValue, Frame, Value } from './values.js';
/** Makes expressions of what PySpark calls columns. */
export declare class Columns {
    private readonly ledger;
    private lambdas;
    constructor(ledger: Ledger);
    /** A string is the name of a column. */
    named(value: Value, line: number): ColumnValue;
    /** A string is a literal. */
    valued(value: Value, line: number): ColumnValue;
    /** A string is SQL. */
    parsed(value: Value, line: number): ColumnValue;
    /** `df.name` and `df["name"]`. */
    ofFrame({ plan }: Frame, name: Value, line: number): ColumnValue;
    field(column: ColumnValue, key: Value, line: number): ColumnValue;
    operator(symbol: string, operands: readonly Value[], line: number): ColumnValue;
    /** Code from elsewhere that is given columns makes a column of them, and perhaps of others. */
    unknown(args: CallArguments): ColumnValue;
    /** A function of `pyspark.sql.functions`. */
    function(name: string, args: CallArguments): Value;
    method(column: ColumnValue, name: string, args: CallArguments): ColumnValue;
    private lambda;
    private applied;
    private made;
}
