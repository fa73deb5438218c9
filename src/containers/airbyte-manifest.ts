import { present, uniqueBy } from '../collections.js';
import { isContainer, parsePointer } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { AIRBYTE_TYPES } from './airbyte-catalog.js';
import { type Container, type Part, partAt, textAt } from './container.js';

/** A loader belongs to the nearest stream with a name. One that is defined apart is known by its key. */
function loadersIn(node: SchemaNode, stream: string | undefined): Part[] {
  const name = textAt(node, 'name') ?? textAt(node.get('$parameters'), 'name') ?? stream;
  const schema = textAt(node, 'type') === 'InlineSchemaLoader' ? node.get('schema') : undefined;
  if (schema) {
    const key = node.key === 'schema_loader' ? node.parent?.key : node.key;
    return [partAt(name ?? key ?? '', referredTo(schema) ?? schema)];
  }
  const children = [...node.members(), ...node.items()].filter(
    ({ key, value }) => isContainer(value) && key !== 'schemas',
  );
  return children.flatMap((child) => loadersIn(child, name));
}

/** In a manifest, a bare string that starts with `#/` is a reference too. */
function referredTo(schema: SchemaNode): SchemaNode | undefined {
  const ref = schema.members().length === 1 ? textAt(schema, '$ref') : schema.value;
  return typeof ref === 'string' && ref.startsWith('#/')
    ? schema.document.root.at(parsePointer(ref.slice(1)))
    : undefined;
}

export const AIRBYTE_MANIFEST: Container = {
  description: 'an inline schema of an Airbyte manifest',
  types: AIRBYTE_TYPES,
  recognizes: (root) =>
    textAt(root, 'type') === 'DeclarativeSource' || ['version', 'streams', 'check'].every((key) => root.get(key)),
  read(root) {
    // A parent stream is often written out again inside its children, and its own entry is the shallowest.
    const sections = present([root.get('streams'), root.get('definitions'), root.get('dynamic_streams')]);
    const parts = sections.flatMap((section) => loadersIn(section, undefined));
    const depthOf = ({ pointer }: Part): number => pointer.split('/').length;
    const ownFirst = uniqueBy(
      parts.toSorted((first, second) => depthOf(first) - depthOf(second)),
      ({ name }) => name,
    );
    return { parts: parts.filter((part) => ownFirst.includes(part)) };
  },
};
