import { isObject } from '../documents/json.js';
import { isJsonSchemaFormat, unwrapped } from '../documents/multi-format.js';
import type { SchemaNode } from '../documents/node.js';
import { isPlainlySchema } from '../documents/recognize.js';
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
  const keys = root.members().map(({ key }) => key);
  // A sample event may have a `payload` too, but hardly one that is a schema, and not with a message's keys alone.
  const isMessage = keys.every((key) => MESSAGE_KEYS.has(key) || key.startsWith('x-')) || keys.includes('contentType');
  return isMessage && isObject(schema.value) && isPlainlySchema(schema.value) ? schema : undefined;
}

/** A message that a build step joins into a document, or that no document in the repository refers to. */
export const ASYNCAPI_MESSAGE: Container = {
  description: 'the payload of an AsyncAPI message in a file of its own',
  types: SIZED_NUMBERS,
  yieldsToUsers: true,
  recognizes: (root) => payloadOf(root) !== undefined,
  read: (root) => ({ parts: [partAt(textAt(root, 'name', 'messageId') ?? 'payload', payloadOf(root) as SchemaNode)] }),
};
