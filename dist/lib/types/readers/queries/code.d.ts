import type { Snippet } from './passage.js';
import { Passage } from './passage.js';
export type CodeLanguage = 'python' | 'scala';
export interface Code {
    /** The string literals that are SQL. */
    readonly sql: readonly Passage[];
    /** All else but the comments. */
    readonly rest: readonly Snippet[];
}
/** Whether a program may use Spark. The SQL of another is meant for some other database. */
export declare function usesSpark(text: string): boolean;
/** Takes the SQL out of a program's string literals. */
export declare function readCode(passage: Passage, language: CodeLanguage, takesSql: boolean): Code;
