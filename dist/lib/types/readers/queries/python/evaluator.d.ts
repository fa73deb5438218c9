import type { DbtProject } from '../dbt/project.js';
import type { Session } from '../plan.js';
import { Calls } from './calls.js';
import { Ledger } from './ledger.js';
import { type PythonNode } from './syntax.js';
import type { CallArguments, FunctionValue, Value } from './values.js';
/** The variables of a module, a function or a comprehension. */
export interface Variables {
    own: Map<string, Value>;
    readonly outer: Variables | undefined;
}
export declare function variablesIn(outer: Variables | undefined): Variables;
/** Works out Python's expressions as far as the file itself tells, and runs no code. */
export declare abstract class Evaluator {
    protected readonly ledger: Ledger;
    protected readonly calls: Calls;
    /** What has been assigned to an attribute anywhere in the file, by a path such as `self.table`. */
    protected readonly attributes: Map<string, Value>;
    /** The variables of loops and of calls. Any other may be a switch that someone sets before a run. */
    protected readonly varying: Set<string>;
    protected importsAllFunctions: boolean;
    constructor(session: Session, project: DbtProject);
    /** A lambda is a function too. */
    protected abstract functionOf(node: PythonNode, scope: Variables): FunctionValue;
    protected evaluate(node: PythonNode | undefined, scope: Variables): Value;
    protected operate(symbol: string, left: Value, right: Value, line: number): Value;
    /** Values with commas between them are a tuple. */
    protected sequence(nodes: readonly PythonNode[], scope: Variables): Value;
    protected test(node: PythonNode | undefined, scope: Variables): boolean | undefined;
    protected startTurn(targets: readonly PythonNode[], item: Value, scope: Variables): void;
    protected inBranch<T>(run: () => T): T;
    protected assign(targets: readonly PythonNode[], value: Value, scope: Variables): void;
    /** What a loop gives its variable in each turn. */
    protected turnsOf(iterable: Value, line: number): readonly Value[];
    protected argumentsIn(list: PythonNode | undefined, scope: Variables): CallArguments;
    private stored;
    private items;
    private entries;
    /** Runs the `for` and `if` clauses of a comprehension. Nodes that have none are one turn. */
    private eachTurn;
    private string;
}
