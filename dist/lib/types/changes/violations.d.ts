import type { SchemaNode } from '../documents/node.js';
import { type Violation } from '../documents/validate.js';
type IsSame = (before: SchemaNode, after: SchemaNode) => boolean;
/** Where `after` breaks its draft and `before` did not. */
export declare function newViolations(before: SchemaNode | undefined, after: SchemaNode, isSame: IsSame): Violation[];
export {};
