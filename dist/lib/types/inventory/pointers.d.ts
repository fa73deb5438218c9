import { type Part } from '../containers/container.js';
import type { SchemaNode } from '../documents/node.js';
/**
 * The schemas at a pointer, in a file of any format. An item of a list is known by its name. Those with none are
 * namesakes, so that their labels and their content pair them, and not their position.
 */
export declare function partsAt(pointer: string, root: SchemaNode, isInSchema: boolean): Part[];
