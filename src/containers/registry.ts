import { groupBy, maxBy } from '../collections.js';
import type { SchemaNode } from '../documents/node.js';
import { type Container, standalonePart, textAt } from './container.js';

/** What `/subjects/…/versions/…` answers, or the list that `/schemas` does. Without `schemaType`, an entry is Avro. */
function entriesIn(root: SchemaNode): SchemaNode[] {
  const isJson = (entry: SchemaNode): boolean =>
    textAt(entry, 'schemaType') === 'JSON' && textAt(entry, 'schema') !== undefined;
  const [first] = Array.isArray(root.value) ? root.value : [root.value];
  // A long list of other data is not worth a node for each item.
  return typeof first === 'object' && first !== null && 'schema' in first ? [root, ...root.items()].filter(isJson) : [];
}

export const REGISTRY_EXPORT: Container = {
  description: 'a subject of a schema registry export',
  recognizes: (root) => entriesIn(root).length > 0,
  read(root) {
    const subjects = groupBy(entriesIn(root), (entry) => textAt(entry, 'subject') ?? 'schema');
    const parts = [...subjects].map(([subject, versions]) => {
      const latest = maxBy(versions, (entry) => Number(entry.get('version')?.value) || 0) as SchemaNode;
      return standalonePart(subject, latest.get('schema') as SchemaNode);
    });
    return { parts };
  },
};
