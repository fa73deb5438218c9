import type { DbtProject } from './dbt.js';
import { Passage } from './passage.js';
import type { Statement } from './statements.js';
/** What one file says in SQL, and what else it says. */
export interface Script {
    /** A template gives those of each of its branches. */
    readonly statements: readonly Statement[];
    /** The program around the SQL. */
    readonly code: Passage;
    readonly usesSpark: boolean;
    /** Text of a template whose effect is not known, such as a macro or its arguments. */
    readonly unread: Passage;
    /** The model and the macros that it defines. Through them, its code or its unread text may pass a table on. */
    readonly defines: readonly string[];
    /** The macros that it calls. */
    readonly calls: readonly string[];
}
/** For a file that can only be searched for words. */
export declare function opaqueScript(path: string, text: string): Script;
/** Throws a DriftError for a file that cannot be read as what its name says. */
export declare function readScript(path: string, text: string, project: DbtProject): Script;
