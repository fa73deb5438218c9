/** The file is either as it was or complete, wherever this is interrupted. Its mode, and a link to it, stay. */
export declare function writeAtomically(path: string, text: string): void;
