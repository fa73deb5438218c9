import type { Side } from './side.js';
interface Task<T> {
    readonly differing: readonly string[];
    readonly base: Side;
    readonly head: Side;
    compare(paths: readonly string[]): T;
}
/**
 * Most changes touch a few schemas that no other refers to. The source can search its files for their names far faster
 * than it can hand them over, so only the hits are read. Undefined when the change proves not to be of that kind,
 * or the comparison reaches for a file that was not foreseen.
 */
export declare function compareInIsolation<T>(task: Task<T>): Promise<T | undefined>;
export {};
