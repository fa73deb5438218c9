import { type Place } from './errors.js';
/** The known word that `word` may be a slip for. A far one would mislead, so there may be none. */
export declare function nearest(word: string, known: readonly string[]): string | undefined;
/** Completes an error about an unknown name. */
export declare function suggestion(word: string, known: readonly string[]): string;
/** `value` if it is one of `choices`; otherwise an error that names a near one, or all. */
export declare function choose<T extends string>(what: string, value: unknown, choices: readonly T[], place?: Place): T;
