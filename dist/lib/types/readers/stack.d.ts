import { DriftError } from '../errors.js';
/** A chain of thousands of operators or views is deeper than the stack, and must cost only its statement or its file. */
export declare function withinStack<T>(action: () => T): T | DriftError;
