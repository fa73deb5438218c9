export interface Place {
    readonly file?: string | undefined;
    readonly line?: number | undefined;
}
/** Bad input, or a check that could not look. Its message is written for the user. */
export declare class DriftError extends Error {
    readonly file: string | undefined;
    readonly line: number | undefined;
    constructor(message: string, place?: Place);
}
/** A file whose bytes could not be had. Unlike a file that is broken, it may hold a fine schema. */
export declare class UnreadableError extends DriftError {
}
export declare function formatPlace({ file, line }: Place): string;
export declare function describeError(error: unknown): string;
/** Runs `action`, handing back a DriftError as a value. Any other error is a bug and keeps rising. */
export declare function attempt<T>(action: () => T): T | DriftError;
/** For work whose failure is told elsewhere, or only means that there is nothing to find. */
export declare function orUndefined<T>(action: () => T): T | undefined;
/** A chain of thousands of operators or views is deeper than the stack, and must cost only its statement or its file. */
export declare function withinStack<T>(action: () => T): T | DriftError;
