import type { Part } from '../containers/container.js';
interface Labelled {
    readonly part: Part;
}
/**
 * The old schema of each new one that its labels tell. Only a label that one schema has on each side counts. Where such
 * labels disagree, the key that pairs more schemas decides: a counter or a setting passes between only some of them.
 */
export declare function originsByLabel<T extends Labelled>(old: readonly T[], next: readonly T[]): Map<T, T>;
export declare function shareLabel(first: Labelled, second: Labelled): boolean;
export {};
