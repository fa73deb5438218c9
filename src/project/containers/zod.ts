import { isDialect } from '../../documents/dialect.js';
import { isObject } from '../../documents/json.js';
import type { SchemaNode } from '../../documents/node.js';
import { type Container, standalonePart, textAt } from './container.js';
import { holdsObject } from './definitions.js';

function schemasIn(root: SchemaNode): readonly SchemaNode[] {
  const schemas = root.get('schemas');
  return schemas && root.members().length === 1 ? schemas.members() : [];
}

/** What `z.toJSONSchema` writes for a registry. */
export const ZOD_REGISTRY: Container = {
  description: 'a schema of a zod registry',
  keys: ['$schema'],
  recognizes: (root) => schemasIn(root).some((schema) => isDialect(textAt(schema, '$schema') ?? '')),
  read(root, resolver) {
    // They refer to one another by their keys, so all must be known before a `$ref` is followed.
    const parts = schemasIn(root)
      .filter(({ value }) => isObject(value))
      .map((schema) => standalonePart(schema.key, schema));
    return { parts: parts.map((part) => ({ ...part, isEntry: holdsObject(part.root(), resolver) })) };
  },
};
