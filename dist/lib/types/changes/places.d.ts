import type { SchemaNode } from '../documents/node.js';
/**
 * Whether a new place stands for an old one. It pairs places one to one, so recursion among those that it pairs is cut
 * alike on both sides. Equal text is not enough: a copy that refers to its original is no longer recursive.
 */
export type Correspondence = (before: SchemaNode, after: SchemaNode) => boolean;
export declare const isSamePlace: Correspondence;
/** For a schema that has moved. What is inside it goes along, and any other file keeps the first partner that it meets. */
export declare function movedWith(oldRoot: SchemaNode, newRoot: SchemaNode): Correspondence;
