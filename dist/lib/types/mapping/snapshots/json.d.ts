import type { SchemaNode } from '../../documents/node.js';
import type { Snapshot } from './snapshot.js';
/** Any of the JSON forms. `roots` has a value for each line of a Delta log, or each row of `DESCRIBE`. */
export declare function fromJson(roots: readonly SchemaNode[]): Snapshot;
