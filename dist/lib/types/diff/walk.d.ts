import { type Column, type Observation } from './change.js';
import type { Cut, Link, Links } from './links.js';
export interface WalkResult {
    readonly observed: (Column & Observation)[];
    /** A `description` changed, which is no finding but is a new version of the Spark schema. */
    readonly commentsDiffer: boolean;
}
/**
 * The changes between two type graphs, shortest paths first. Every column is listed where that is feasible.
 * Where shared definitions multiply the paths, each pair of definitions is entered a bounded number of times.
 */
export declare function walk(links: Links, root: Link): WalkResult;
/** A column, and the way to it from the root. */
export interface LinkPath {
    readonly link: Link;
    readonly parent: LinkPath | undefined;
}
/** Whether recursion makes JSON text of a column on this path, and on which side. */
export declare function cutOf(link: Link, parent: LinkPath): Cut | undefined;
