import type { MappedSchema } from '../mapping/mapper.js';
import type { Change, Difference } from './change.js';
import { type Comparison } from './links.js';
import { type TypeChanges } from './walk.js';
/** The changes between two versions of a schema. Without an old one, the hazards that the new one has. */
export declare function compareSchemas(comparison: Comparison, before: MappedSchema | undefined, after: MappedSchema): TypeChanges;
/** A change of the schema as a whole. */
export declare function atRoot(difference: Difference, before: MappedSchema | undefined, after: MappedSchema | undefined): Change;
