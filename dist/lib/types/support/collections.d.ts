export declare const NONE: readonly never[];
export declare function lazy<T>(compute: () => T): () => T;
export declare function getOrCreate<K, V>(map: Map<K, V>, key: K, create: () => V): V;
export declare function append<K, V>(map: Map<K, V[]>, key: K, value: V): void;
export declare function groupBy<K, V>(values: Iterable<V>, keyOf: (value: V) => K): Map<K, V[]>;
export declare function unique<T>(values: Iterable<T>): T[];
/** The first value for each key. */
export declare function uniqueBy<T>(values: Iterable<T>, keyOf: (value: T) => unknown): T[];
export declare function present<T>(values: readonly (T | undefined)[]): T[];
/** The first of the values that score highest. */
export declare function maxBy<T>(values: Iterable<T>, scoreOf: (value: T) => number): T | undefined;
/** The largest count up to `most` that passes `fits`, or 0. */
export declare function largestFitting(most: number, fits: (count: number) => boolean): number;
