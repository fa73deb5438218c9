import { type Change, type Column } from '../diff/change.js';
import type { SchemaNode } from '../documents/node.js';
/** A keyword or property that may be the cause of a change. One side is missing when it was added or removed. */
export interface Edit {
    readonly before?: SchemaNode | undefined;
    readonly after?: SchemaNode | undefined;
    /** Without it, the edit is described by its keyword and values. */
    readonly text?: string;
    /** It is the line to point at even if it was not edited, as a `$ref` is whose target went away. */
    readonly isCertain?: true;
    /** For a misspelt key: the keyword that it is close to. */
    readonly meant?: string;
}
/** The keywords that one side has and the other lacks, or has with another value. */
export declare function keywordEdits(before: readonly SchemaNode[], after: readonly SchemaNode[], signature?: typeof typeSignature): Edit[];
/** Nested schemas count only by their form: what changed inside them has a cause of its own. */
export declare function fullSignature(node: SchemaNode): string;
declare function typeSignature(node: SchemaNode): string;
export declare function typeEdits(column: Pick<Column, 'before' | 'after'>): Edit[];
export declare function nullabilityEdits(change: Change): Edit[];
/** How two versions of a schema differ in the way that they combine others: a branch or a pattern more or less. */
export declare function arrangementEdits(before: SchemaNode, after: SchemaNode): Edit[];
export declare function describeEdit({ before, after, text }: Edit): string;
export {};
