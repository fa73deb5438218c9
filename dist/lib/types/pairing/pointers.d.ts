import { type Part } from '../containers/container.js';
import type { SchemaNode } from '../documents/node.js';
export type Selectable = Pick<Part, 'name' | 'pointer' | 'sharedAt'>;
/** Whether the text after a `#` names a schema: by its name, or by its pointer or one above it. Either may be a glob. */
export declare function selects(selector: string, { name, pointer, sharedAt }: Selectable): boolean;
/**
 * The schemas at a pointer, in a file of any format. An item of a list is known by its name. Those with none are
 * namesakes, so that their labels and their content pair them, and not their position.
 */
export declare function partsAt(pointer: string, root: SchemaNode, isInSchema: boolean): Part[];
