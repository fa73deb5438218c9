import type { CodeLanguage } from './code.js';
import { Passage } from './passage.js';
export type Language = CodeLanguage | 'sql';
/** A stretch of a file in one language. A plain file is one cell. */
export interface Cell {
    readonly language: Language;
    readonly passage: Passage;
}
/** Undefined for a file that holds no queries. */
export declare function languageOf(path: string): Language | undefined;
/** Throws a DriftError for a notebook that is no JSON. */
export declare function splitCells(path: string, text: string): Cell[];
