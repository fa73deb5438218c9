import { isContainer, isObject } from '../../documents/json.js';
import { isJsonSchemaFormat, unwrapped } from '../../documents/multi-format.js';
import type { SchemaNode } from '../../documents/node.js';
import { isPlainlySchema, looksLikeEvent } from '../../documents/recognize.js';
import type { Container } from './container.js';
import { partAt, textAt } from './container.js';
import { SIZED_NUMBERS } from './openapi.js';

const MESSAGE_KEYS = new Set(
  'name title summary description messageId contentType schemaFormat headers payload correlationId tags externalDocs bindings examples traits deprecated $schema $id'.split(
    ' ',
  ),
);

function payloadOf(root: SchemaNode): SchemaNode | undefined {
  const payload = root.get('payload');
  const format = textAt(payload, 'schemaFormat') ?? textAt(root, 'schemaFormat');
  if (!payload || (format !== undefined && !isJsonSchemaFormat(format))) return undefined;
  const schema = unwrapped(payload);
  if (!isObject(schema.value) || !isPlainlySchema(schema.value)) return undefined;
  // A sample event may have a `payload` with a `type` too, so any but an event's schema needs a message's keys.
  const keys = root.members().map(({ key }) => key);
  const isScalar = Object.values(schema.value).every((value) => !isContainer(value)) && !schema.get('$ref');
  const hasOwnKeys = !isScalar && keys.every((key) => MESSAGE_KEYS.has(key) || key.startsWith('x-'));
  return looksLikeEvent(schema.value) || hasOwnKeys || keys.includes('contentType') ? schema : undefined;
}

/** A message that a build step joins into a document, or that no document in the repository refers to. */
export const ASYNCAPI_MESSAGE: Container = {
  description: 'the payload of an AsyncAPI message in a file of its own',
  types: SIZED_NUMBERS,
  yieldsToUsers: true,
  keys: ['payload'],
  recognizes: (root) => payloadOf(root) !== undefined,
  read: (root) => ({ parts: [partAt(textAt(root, 'name', 'messageId') ?? 'payload', payloadOf(root) as SchemaNode)] }),
};
