import { Passage } from './passage.js';
/** `other` has no front end, and can only be searched. */
export type Language = 'sql' | 'python' | 'scala' | 'other';
/** A stretch of a file in one language. A plain file is one cell. */
export interface Cell {
    readonly language: Language;
    readonly passage: Passage;
    /** Papermill and Fabric replace what such a cell sets. */
    readonly isParameters?: boolean;
}
export declare function languageOf(path: string): Language;
export declare function isNotebook(path: string, text: string): boolean;
/** Throws a DriftError for a notebook that is no JSON. */
export declare function splitCells(path: string, text: string): Cell[];
