import type { SchemaNode } from '../documents/node.js';
import type { Budget } from '../mapping/facts/budget.js';
import { type Slot } from '../mapping/graph.js';
interface FieldMatch {
    readonly before: Slot | undefined;
    readonly after: Slot | undefined;
}
/** The key that a property says it had before. */
export declare function declaredFormerKey(field: Slot): string | undefined;
/** Whether only its place and its type say that a field is the renamed one. */
export declare function isGuessedRename(before: Slot, after: Slot): boolean;
/** The key that a field newly says it had. One that the old schema declared too tells of a rename that is past. */
export declare function newlyDeclaredKey(field: Slot, namesake: Slot | undefined): string | undefined;
/** Pairs the fields of two structs by name, and a removal with an addition where they are one rename. */
export declare function matchFields(before: readonly Slot[], after: readonly Slot[], budget: Budget): FieldMatch[];
/**
 * The first field that now stands ahead of one that it followed. Only the order within one `properties` counts,
 * so that splitting a schema or reordering its branches is no change.
 */
export declare function firstMoved(before: readonly Slot[], matches: readonly FieldMatch[]): SchemaNode | undefined;
export {};
