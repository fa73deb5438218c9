import { isObject } from '../../documents/json.js';
import type { SchemaNode } from '../../documents/node.js';
import type { TypeRule } from '../../mapping/options.js';
import { present } from '../../support/collections.js';
import { type Container, isPlaceholder, type Part, standalonePart, textAt } from './container.js';

/** The times of day need no rule: Spark keeps them as strings. */
export const AIRBYTE_TYPES: readonly TypeRule[] = [
  { when: { airbyte_type: 'integer' }, type: 'bigint' },
  { when: { airbyte_type: 'big_integer' }, type: 'decimal(38,0)' },
  { when: { airbyte_type: 'timestamp_with_timezone' }, type: 'timestamp' },
  { when: { airbyte_type: 'timestamp_without_timezone' }, type: 'timestamp_ntz' },
];

/** `discover` wraps the catalog in a message, and a configured catalog wraps each stream. */
function streamsIn(root: SchemaNode): Part[] {
  return ((root.get('catalog') ?? root).get('streams')?.items() ?? []).flatMap((entry) => {
    const stream = entry.get('stream') ?? entry;
    const [name, schema] = [textAt(stream, 'name'), stream.get('json_schema')];
    if (name === undefined || !schema || !isObject(schema.value)) return [];
    return [{ ...standalonePart(present([textAt(stream, 'namespace'), name]).join('.'), schema), shortName: name }];
  });
}

export const AIRBYTE_CATALOG: Container = {
  description: 'a stream of an Airbyte catalog',
  types: AIRBYTE_TYPES,
  keys: ['json_schema'],
  recognizes: (root) => streamsIn(root).length > 0,
  // A configured catalog often has `{}` in place of a schema.
  read: (root) => ({ parts: streamsIn(root).filter((part) => !isPlaceholder(part)) }),
};
