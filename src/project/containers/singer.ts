import { isObject } from '../../documents/json.js';
import type { SchemaNode } from '../../documents/node.js';
import { type Container, isPlaceholder, type Part, standalonePart, textAt } from './container.js';

function streamsIn(root: SchemaNode): Part[] {
  return (root.get('streams')?.items() ?? []).flatMap((stream) => {
    const [name, schema] = [textAt(stream, 'tap_stream_id', 'stream'), stream.get('schema')];
    return name !== undefined && schema && isObject(schema.value) ? [standalonePart(name, schema)] : [];
  });
}

export const SINGER_CATALOG: Container = {
  description: 'a stream of a Singer catalog',
  keys: ['streams'],
  recognizes: (root) => streamsIn(root).length > 0,
  read: (root) => ({ parts: streamsIn(root).filter((part) => !isPlaceholder(part)) }),
};
