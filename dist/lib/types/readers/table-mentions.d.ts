import type { Region } from './queries/plan.js';
export declare function patternOfWords(words: readonly string[], isWhole?: boolean): RegExp;
/**
 * Where a region first names a table. `sales.orders` always does. A plain `orders` may as well be a topic, a route or a
 * variable, so outside SQL it must stand where a table would, or be a value or the key of a block in a file that has
 * `sales` for one too.
 */
export declare function findTable({ text: { text }, kind }: Region, name: readonly string[], isDerived: boolean): number | undefined;
