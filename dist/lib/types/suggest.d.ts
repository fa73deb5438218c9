import { type Place } from './errors.js';
export declare function nearest(word: string, known: readonly string[]): string;
/** `value` if it is one of `choices`; otherwise an error that names the nearest. */
export declare function choose<T extends string>(what: string, value: unknown, choices: readonly T[], place?: Place): T;
