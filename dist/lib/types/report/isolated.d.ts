import type { Side } from './side.js';
/**
 * Most changes touch a few schemas that no other refers to. The source can search its files for their names far faster
 * than it can hand them over, so only the hits are read. Undefined when the change is not of that kind.
 */
export declare function compareInIsolation<T extends object>(differing: readonly string[], base: Side, head: Side, compare: (paths: readonly string[]) => T): Promise<T | undefined>;
