import type { SchemaNode } from '../documents/node.js';

/**
 * Whether a new place stands for an old one. It pairs places one to one, so recursion among those that it pairs is cut
 * alike on both sides. Equal text is not enough: a copy that refers to its original is no longer recursive.
 */
export type Correspondence = (before: SchemaNode, after: SchemaNode) => boolean;

export const isSamePlace: Correspondence = (before, after) =>
  before.pointer === after.pointer && before.file === after.file;

/** For a schema that has moved. What is inside it goes along, and any other file keeps the first partner that it meets. */
export function movedWith(oldRoot: SchemaNode, newRoot: SchemaNode): Correspondence {
  const successors = new Map([[oldRoot.file, newRoot.file]]);
  const taken = new Set([newRoot.file]);
  const arePartners = (old: string, next: string): boolean => {
    if (successors.has(old) || taken.has(next)) return successors.get(old) === next;
    successors.set(old, next);
    taken.add(next);
    return true;
  };
  return (before, after) => {
    if (!arePartners(before.file, after.file)) return false;
    if (before.file !== oldRoot.file || oldRoot.pointer === newRoot.pointer) return before.pointer === after.pointer;
    if (isBelow(before, oldRoot) && isBelow(after, newRoot))
      return before.pointer.slice(oldRoot.pointer.length) === after.pointer.slice(newRoot.pointer.length);
    const overlaps = (root: SchemaNode): boolean => isBelow(before, root) || isBelow(root, before);
    return before.pointer === after.pointer && !overlaps(oldRoot) && !overlaps(newRoot);
  };
}

function isBelow(node: SchemaNode, above: SchemaNode): boolean {
  return `${node.pointer}/`.startsWith(`${above.pointer}/`);
}
