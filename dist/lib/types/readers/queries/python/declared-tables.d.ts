import type { Creation } from '../plan.js';
import type { SourceFile } from '../script.js';
import type { PythonNode } from './syntax.js';
import type { CallArguments, Value } from './values.js';
interface Decorator {
    readonly text: string;
    readonly args: CallArguments;
}
interface DeclaredTable {
    readonly creates: Creation;
    /** What its expectations ask of each row. */
    readonly conditions: readonly Value[];
    /** The arguments of its decorator, which are no queries. */
    readonly settings: readonly Value[];
}
/** The table that a declarative pipeline or dbt makes of a function's result. Undefined for any other function. */
export declare function declaredTable(definition: PythonNode, name: string, decorators: readonly Decorator[], file: SourceFile, line: number): DeclaredTable | undefined;
export {};
