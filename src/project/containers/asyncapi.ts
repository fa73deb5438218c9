import { isContainer, isObject, pointerSegment } from '../../documents/json.js';
import { isJsonSchemaFormat, unwrapped } from '../../documents/multi-format.js';
import type { SchemaNode } from '../../documents/node.js';
import { isPlainlySchema, looksLikeEvent } from '../../documents/recognize.js';
import type { Resolver } from '../../documents/resolver.js';
import { groupBy, present, unique } from '../../support/collections.js';
import { code } from '../../support/wording.js';
import {
  type Carrier,
  type Container,
  dereferenced,
  type Label,
  membersAt,
  type Part,
  partAt,
  textAt,
} from './container.js';
import { describesValue } from './definitions.js';
import { SIZED_NUMBERS } from './openapi.js';

/** Where the document has a message, or a `$ref` to one. The place may be in another file; the pointer is in this one. */
interface Mention extends Carrier {
  readonly place: SchemaNode;
  /** The key and the address of its channel. */
  readonly channels: readonly string[];
}

function mentionsIn(root: SchemaNode, resolver: Resolver): Mention[] {
  const membersOf = (...path: string[]): (readonly [SchemaNode, string])[] =>
    membersAt(root, path, resolver).map((place) => [place, [...path, place.key].map(pointerSegment).join('')]);
  return [
    ...membersOf('components', 'messages').map(([place, pointer]) => ({
      name: place.key,
      pointer,
      place,
      channels: [],
    })),
    ...[...membersOf('channels'), ...membersOf('components', 'channels')].flatMap(([place, pointer]) =>
      mentionsInChannel(place, pointer, resolver),
    ),
  ];
}

/** Version 3 has a map of messages, and version 2 has one message, or a choice, for each operation. */
function mentionsInChannel(start: SchemaNode, pointer: string, resolver: Resolver): Mention[] {
  const channel = dereferenced(start, resolver);
  const channels = unique(present([start.key, textAt(channel, 'address')]));
  const mention = (place: SchemaNode, names: (string | undefined)[], path: string[]): Mention => ({
    name: present([start.key, ...names]).join('/'),
    pointer: pointer + path.map(pointerSegment).join(''),
    place,
    channels,
  });
  const named = membersAt(channel, ['messages'], resolver).map((place) =>
    mention(place, [place.key], ['messages', place.key]),
  );
  const ofOperations = ['publish', 'subscribe'].flatMap((operation) => {
    const message = channel?.at([operation, 'message']);
    const choices = dereferenced(message, resolver)?.get('oneOf')?.items();
    if (!choices) return message ? [mention(message, [operation], [operation, 'message'])] : [];
    return choices.map((place) =>
      mention(
        place,
        [operation, choices.length > 1 ? ownNameOf(place) : undefined],
        [operation, 'message', 'oneOf', place.key],
      ),
    );
  });
  return [...named, ...ofOperations];
}

function ownNameOf(message: SchemaNode): string | undefined {
  return textAt(message, 'messageId', 'name', 'title') ?? textAt(message.get('payload'), '$ref', 'title');
}

/** What a message is called wherever it stands: its keys in maps of messages, and the names that it gives itself. */
function labelsOf(mentions: readonly Mention[], message: SchemaNode): Label[] {
  const keys = mentions.flatMap(({ place }) => (place.parent?.key === 'messages' ? place.key : []));
  const names = unique([...keys, ...present([textAt(message, 'messageId'), textAt(message, 'name')])]);
  return names.map((value) => ({ key: 'name', value }));
}

function formatOf(message: SchemaNode, payload: SchemaNode | undefined, resolver: Resolver): string | undefined {
  const traits = (message.get('traits')?.items() ?? []).map((trait) => dereferenced(trait, resolver));
  return present([payload, message, ...traits].map((node) => textAt(node, 'schemaFormat')))[0];
}

export const ASYNCAPI: Container = {
  description: 'the payload of an AsyncAPI message',
  types: SIZED_NUMBERS,
  keys: ['asyncapi'],
  recognizes: (root) => /^[23](\.|$)/.test(String(root.get('asyncapi')?.value)),
  read(root, resolver) {
    const parts: Part[] = [];
    const passedOver: string[] = [];
    const byMessage = groupBy(mentionsIn(root, resolver), ({ place }) => dereferenced(place, resolver) ?? place);
    for (const mentions of byMessage.values()) {
      const { name, pointer, place } = mentions[0] as Mention;
      const carriers = mentions.flatMap((each) => each.channels.map((name) => ({ name, pointer: each.pointer })));
      const message = dereferenced(place, resolver);
      const payload = message?.get('payload');
      const behind = dereferenced(payload, resolver);
      const format = message && formatOf(message, behind, resolver);
      // A `$ref` that leads nowhere is compared as it stands, so that breaking it is a finding.
      if (!message) parts.push({ ...partAt(name, place), pointer, carriers });
      else if (format !== undefined && !isJsonSchemaFormat(format))
        passedOver.push(`The payload of ${code(name)} is in ${code(format)}, which is not JSON Schema.`);
      else if (payload) {
        const schema = (behind && !describesValue(behind) && behind.get('schema')) || payload;
        const isElsewhere = message.file !== root.file;
        const ownName = isElsewhere ? (textAt(place, '$ref') ?? name) : name;
        const labels = labelsOf(mentions, message);
        parts.push({ ...partAt(ownName, schema), pointer: isElsewhere ? pointer : payload.pointer, carriers, labels });
      }
    }
    return { parts, passedOver };
  },
};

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
