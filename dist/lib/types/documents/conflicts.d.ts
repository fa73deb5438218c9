import { DriftError } from '../errors.js';
import type { SchemaDocument } from './node.js';
/** The error for a key that has two values in `document`, unless it had them in `earlier` too. */
export declare function newConflict(document: SchemaDocument, earlier?: SchemaDocument): DriftError | undefined;
export declare function refuseNewConflict(document: SchemaDocument, earlier?: SchemaDocument): void;
