import type { Cell } from '../cells.js';
import type { Session } from '../plan.js';
import type { SourceFile } from '../script.js';
import type { Variables } from './evaluator.js';
import { Evaluator } from './evaluator.js';
import { type PythonNode } from './syntax.js';
import type { FunctionValue } from './values.js';
/** Follows the DataFrames of a Python file or notebook through its statements and its own functions. */
export declare class Program extends Evaluator {
    private readonly session;
    private readonly file;
    private readonly globals;
    /** The functions that nothing in the file has called, each with what to do about it. */
    private readonly uncalled;
    private readonly running;
    private returned;
    constructor(session: Session, file: SourceFile);
    /** What a notebook's cell of parameters sets is only a default. */
    run({ passage, isParameters }: Cell): void;
    private guessed;
    finish(): void;
    protected functionOf(node: PythonNode, scope: Variables, isMethod?: boolean, isDecorated?: boolean): FunctionValue;
    private block;
    /** `owner` is the class whose body it stands in. */
    private statement;
    /** `try`, `with`, `while` and `match` have blocks that may or may not run. */
    private other;
    /** What is no Python is searched as text, and each variable that it names is lost to sight. */
    private skip;
    private branch;
    /** Follows each way from the same start. Afterwards a variable has any of the values that they left. */
    private oneOf;
    private loop;
    private import;
    private define;
}
