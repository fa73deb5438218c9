import type { SchemaNode } from '../documents/node.js';
import type { Resolver } from '../documents/resolver.js';
import type { Slot } from '../mapping/graph.js';
import type { KeywordTest } from '../mapping/options.js';
type Only = 'without-refs' | undefined;
/**
 * Finds the schemas whose text, and all that it refers to, is the same on both sides but for keywords that no mapping
 * reads. Most of a large schema is.
 * A file that many schemas share is looked at once.
 */
export declare class Unchanged {
    private readonly resolvers;
    readonly corresponds: Correspondence;
    private readonly isUnread;
    private readonly files;
    /** A column was taken for unchanged though a `description` in it differs, which calls for a new patch version. */
    hasPassedDescription: boolean;
    constructor(resolvers: readonly [before: Resolver, after: Resolver], corresponds: Correspondence, isUnread: KeywordTest);
    covers({ alternatives: old }: Slot, { alternatives: next }: Slot, only?: Only): boolean;
    hasSameText(before: SchemaNode, after: SchemaNode): boolean;
    /** Lets go of the nodes of an old file. */
    forget(file: string): void;
    private areSame;
    private isSame;
    private passes;
    private compareText;
    /** Follows the `$ref`s as far as they go. Whatever reaches a difference differs, also round a cycle. */
    private settle;
    /** Where one `$ref` leads on the two sides. Targets that are seen for the first time join `fresh`. */
    private follow;
    private recall;
    private remember;
    private memoOf;
}
/**
 * Whether a new place stands for an old one. It pairs places one to one, so recursion among those that it pairs is cut
 * alike on both sides. Equal text is not enough: a copy that refers to its original is no longer recursive.
 */
export type Correspondence = (before: SchemaNode, after: SchemaNode) => boolean;
export declare const isSamePlace: Correspondence;
/** For a schema that has moved. What is inside it goes along, and any other file keeps the first partner that it meets. */
export declare function followMove(oldRoot: SchemaNode, newRoot: SchemaNode): Correspondence;
export {};
