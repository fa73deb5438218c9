import { type Part } from '../containers/container.js';
import type { SchemaNode } from '../documents/node.js';
/** Whether the text after a `#` names a schema: by its name, or by its pointer or one above it. Either may be a glob. */
export declare function selects(selector: string, { name, pointer }: {
    name: string;
    pointer: string;
}): boolean;
/** The schemas at a pointer, in a file of any format. An item of a list is known by its name, where it has one. */
export declare function partsAt(pointer: string, root: SchemaNode): Part[];
