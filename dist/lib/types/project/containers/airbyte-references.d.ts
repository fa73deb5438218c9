import { SchemaDocument } from '../../documents/node.js';
/**
 * A manifest as Airbyte reads it. A bare string that starts with `#/` becomes a `$ref`. An object with keys beside its
 * `$ref` becomes its target, with those keys replaced.
 */
export declare function withReferencesApplied({ file, revision, parsed }: SchemaDocument): SchemaDocument;
