import type { DbtProject } from '../dbt/project.js';
import { Columns } from './columns.js';
import type { Ledger } from './ledger.js';
import type { CallArguments, Value } from './values.js';
/** Says what a call, an attribute or a subscript gives, once its parts are known. */
export declare class Calls {
    private readonly ledger;
    private readonly project;
    readonly columns: Columns;
    /** How many conditions that are not known the present statement depends on. */
    branches: number;
    isInCondition: boolean;
    constructor(ledger: Ledger, project: DbtProject);
    /** Tries each option of the values that are one of several. Two such choices may be linked, which is not seen here. */
    forEachOption(values: readonly Value[], line: number, run: (values: readonly Value[]) => Value): Value;
    /** Without a method's name, the receiver itself is called. */
    call(receiver: Value, method: string | undefined, args: CallArguments): Value;
    attribute(owner: Value, name: string, line: number): Value;
    subscript(owner: Value, key: Value, line: number): Value;
    lost(values: readonly Value[], line: number): Value;
    private callOne;
    private callUnknown;
    /** A widget, a variable of the environment, or a setting that is looked up with a default. */
    private parameter;
}
