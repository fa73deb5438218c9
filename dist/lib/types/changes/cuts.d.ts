import type { Cut, Link } from './links.js';
/** A column, and the way to it from the root. */
export interface Trail {
    readonly link: Link;
    readonly parent: Trail | undefined;
}
/** Whether recursion makes JSON text of a column on this path, and on which side. */
export declare function cutOf(link: Link, parent: Trail): Cut | undefined;
