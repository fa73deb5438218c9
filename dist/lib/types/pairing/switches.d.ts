import { type Match } from './match-parts.js';
/** Adds a match for each channel that carries one schema in place of another. Neither then counts as removed or added. */
export declare function withSwitches(matches: readonly Match[]): {
    matches: Match[];
    notices: string[];
};
