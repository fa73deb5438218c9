import type { SchemaNode } from '../../documents/node.js';
import { groupBy, present, unique, uniqueBy } from '../../support/collections.js';
import { AIRBYTE_TYPES } from './airbyte-catalog.js';
import { withReferencesApplied } from './airbyte-references.js';
import { type Container, partAt, textAt } from './container.js';

/** The keys under which a stream leaves the reading to another. */
const DELEGATES = ['full_refresh_stream', 'incremental_stream', 'stream_template'];

/** A component, and each that it refers to in turn. */
function layersOf(component: SchemaNode | undefined): SchemaNode[] {
  const layers = new Set(present([component]));
  for (const layer of layers) {
    const ref = textAt(layer, '$ref');
    const target = ref?.startsWith('#/') && layer.document.root.pointedTo(ref.slice(1));
    if (target) layers.add(target);
  }
  return [...layers];
}

function inherited(component: SchemaNode | undefined, key: string): SchemaNode | undefined {
  return present(layersOf(component).map((layer) => layer.get(key)))[0];
}

function parameterOf(component: SchemaNode, key: string): SchemaNode | undefined {
  return inherited(inherited(component, '$parameters'), key);
}

function settingOf(component: SchemaNode, key: string): SchemaNode | undefined {
  return inherited(component, key) ?? parameterOf(component, key);
}

function listed(list: SchemaNode | undefined): readonly SchemaNode[] {
  return layersOf(list).at(-1)?.items() ?? [];
}

/** Those that the connector offers, some under a condition. One that is only a parent of others fills no table. */
function streamsIn(root: SchemaNode): SchemaNode[] {
  const streams = new Set([...listed(root.get('streams')), ...listed(root.get('dynamic_streams'))]);
  for (const stream of streams) for (const member of listed(inherited(stream, 'streams'))) streams.add(member);
  return [...streams];
}

function nameOf(stream: SchemaNode): string {
  const names = [inherited(stream, 'name')?.value, parameterOf(stream, 'name')?.value];
  const keys = layersOf(stream).flatMap(({ key, parent }) => (Array.isArray(parent?.value) ? [] : key));
  return String([...names, ...keys].find((name) => typeof name === 'string' && !name.includes('{{')) ?? 'stream');
}

function schemasOf(stream: SchemaNode): SchemaNode[] {
  const readers = present([stream, ...DELEGATES.map((key) => inherited(stream, key))]);
  const loaders = present(readers.map((reader) => settingOf(reader, 'schema_loader')))
    .flatMap((loader) => [loader, ...listed(loader)])
    .filter((loader) => inherited(loader, 'type')?.value === 'InlineSchemaLoader');
  const schemas = present(loaders.map((loader) => settingOf(loader, 'schema') ?? parameterOf(stream, 'schema')));
  return unique(schemas.map((schema) => layersOf(schema).find((layer) => !isBareReference(layer)) ?? schema));
}

function isBareReference(node: SchemaNode): boolean {
  return node.members().length === 1 && node.get('$ref') !== undefined;
}

export const AIRBYTE_MANIFEST: Container = {
  description: 'an inline schema of an Airbyte manifest',
  types: AIRBYTE_TYPES,
  keys: ['DeclarativeSource', 'streams'],
  recognizes: (root) =>
    textAt(root, 'type') === 'DeclarativeSource' || ['version', 'streams', 'check'].every((key) => root.get(key)),
  read({ document }) {
    const { root } = withReferencesApplied(document);
    const uses = uniqueBy(
      streamsIn(root).flatMap((stream) => schemasOf(stream).map((schema) => ({ stream, schema }))),
      ({ stream, schema }) => `${schema.serial} ${nameOf(stream)}`,
    );
    const users = groupBy(uses, ({ schema }) => schema);
    // The place of a schema that several streams share would not tell them apart.
    return {
      parts: uses.map(({ stream, schema }) => ({
        ...partAt(nameOf(stream), schema),
        ...(users.get(schema)?.length !== 1 && { pointer: stream.pointer, sharedAt: schema.pointer }),
      })),
    };
  },
};
