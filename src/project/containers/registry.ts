import { schemaInString } from '../../documents/embedded.js';
import type { SchemaNode } from '../../documents/node.js';
import { getOrCreate, groupBy, maxBy, NONE } from '../../support/collections.js';
import { code } from '../../support/wording.js';
import { type Container, type Part, partAt, textAt } from './container.js';

// The version of a reference that follows its subject.
const LATEST = -1;
const CONTEXT = /^:\.[^:]*:/;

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

function withoutDefaultContext(subject: string): string {
  return subject.replace(/^:\.:/, '');
}

/** Gives the schema of each entry, in which a `$ref` reaches the entries that its `references` name. */
function schemasOf(entries: readonly SchemaNode[]): (entry: SchemaNode) => SchemaNode {
  const bySubject = groupBy(entries.filter(isJson), (entry) => withoutDefaultContext(textAt(entry, 'subject') ?? ''));
  const targetOf = (reference: SchemaNode, entry: SchemaNode): SchemaNode | undefined => {
    const subject = textAt(reference, 'subject') ?? '';
    // A reference that names no context is in that of its own subject.
    const context = CONTEXT.test(subject) ? '' : (CONTEXT.exec(textAt(entry, 'subject') ?? '')?.[0] ?? '');
    const versions = bySubject.get(withoutDefaultContext(context + subject)) ?? NONE;
    const version = versionOf(reference);
    return version === LATEST ? maxBy(versions, versionOf) : versions.find((entry) => versionOf(entry) === version);
  };
  const schemas = new Map<SchemaNode, SchemaNode>();
  const schemaOf = (entry: SchemaNode): SchemaNode =>
    getOrCreate(schemas, entry, () => {
      const schema = schemaInString(entry.get('schema') as SchemaNode);
      for (const reference of entry.get('references')?.items() ?? NONE) {
        const [name, target] = [textAt(reference, 'name'), targetOf(reference, entry)];
        if (name) schema.document.imports.set(name, () => target && schemaOf(target));
      }
      return schema;
    });
  return schemaOf;
}

export const REGISTRY_EXPORT: Container = {
  description: 'a subject of a schema registry export',
  countsVersions: true,
  keys: ['schemaType'],
  recognizes: (root) => entriesIn(root).some(isJson),
  read(root) {
    const parts: Part[] = [];
    const passedOver: string[] = [];
    const all = entriesIn(root);
    const schemaOf = schemasOf(all);
    const partOf = (name: string, entry: SchemaNode): Part => ({
      ...partAt(name, entry.get('schema') as SchemaNode),
      root: () => schemaOf(entry),
      version: versionOf(entry),
    });
    for (const [subject, entries] of groupBy(all, (entry) => textAt(entry, 'subject') ?? 'schema')) {
      const [latest, ...older] = entries.toSorted((first, second) => versionOf(second) - versionOf(first));
      const earlier = older.filter(isJson).map((entry) => partOf(`${subject} version ${versionOf(entry)}`, entry));
      if (latest && isJson(latest)) parts.push({ ...partOf(subject, latest), earlier });
      else if (earlier.length > 0) passedOver.push(`The latest version of ${code(subject)} is not JSON Schema.`);
    }
    return { parts, passedOver };
  },
};
