import { groupBy } from '../collections.js';
import type { SchemaNode } from '../documents/node.js';
import { code } from '../wording.js';
import { type Container, type Part, standalonePart, textAt } from './container.js';

/** What `/subjects/…/versions/…` answers, or the list that `/schemas` does. */
function entriesIn(root: SchemaNode): SchemaNode[] {
  const [first] = Array.isArray(root.value) ? root.value : [root.value];
  // A long list of other data is not worth a node for each item.
  if (typeof first !== 'object' || first === null || !('schema' in first)) return [];
  return [root, ...root.items()].filter((entry) => textAt(entry, 'schema') !== undefined);
}

/** Without `schemaType`, an entry is Avro. */
function isJson(entry: SchemaNode): boolean {
  return textAt(entry, 'schemaType') === 'JSON';
}

function versionOf(entry: SchemaNode): number {
  return Number(entry.get('version')?.value) || 0;
}

function partOf(name: string, entry: SchemaNode): Part {
  return { ...standalonePart(name, entry.get('schema') as SchemaNode), version: versionOf(entry) };
}

export const REGISTRY_EXPORT: Container = {
  description: 'a subject of a schema registry export',
  countsVersions: true,
  recognizes: (root) => entriesIn(root).some(isJson),
  read(root) {
    const parts: Part[] = [];
    const passedOver: string[] = [];
    for (const [subject, entries] of groupBy(entriesIn(root), (entry) => textAt(entry, 'subject') ?? 'schema')) {
      const [latest, ...older] = entries.toSorted((first, second) => versionOf(second) - versionOf(first));
      const earlier = older.filter(isJson).map((entry) => partOf(`${subject} version ${versionOf(entry)}`, entry));
      if (latest && isJson(latest)) parts.push({ ...partOf(subject, latest), earlier });
      else if (earlier.length > 0) passedOver.push(`The latest version of ${code(subject)} is not JSON Schema.`);
    }
    return { parts, passedOver };
  },
};
