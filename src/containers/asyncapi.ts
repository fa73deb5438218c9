import { groupBy, present } from '../collections.js';
import { isJsonSchemaFormat } from '../documents/multi-format.js';
import type { SchemaNode } from '../documents/node.js';
import type { Resolver } from '../documents/resolver.js';
import { code } from '../wording.js';
import { type Container, dereferenced, membersAt, type Part, partAt, textAt } from './container.js';
import { SIZED_NUMBERS } from './openapi.js';

/** Where the document has a message, or a `$ref` to one, and what that place is called. */
interface Mention {
  readonly name: string;
  readonly place: SchemaNode;
  readonly carriers: readonly string[];
}

function mentionsIn(root: SchemaNode, resolver: Resolver): Mention[] {
  const components = membersAt(root, ['components', 'messages'], resolver);
  const channels = [['channels'], ['components', 'channels']].flatMap((path) => membersAt(root, path, resolver));
  return [
    ...components.map((place) => ({ name: place.key, place, carriers: [] })),
    ...channels.flatMap((place) => mentionsInChannel(place.key, dereferenced(place, resolver), resolver)),
  ];
}

/** Version 3 has a map of messages, and version 2 has one message, or a choice, for each operation. */
function mentionsInChannel(key: string, channel: SchemaNode | undefined, resolver: Resolver): Mention[] {
  const named = membersAt(channel, ['messages'], resolver).map((place) => {
    const name = `${key}/${place.key}`;
    return { name, place, carriers: [name, key] };
  });
  const ofOperations = ['publish', 'subscribe'].flatMap((operation) => {
    const message = channel?.at([operation, 'message']);
    const choices = dereferenced(message, resolver)?.get('oneOf')?.items() ?? present([message]);
    return choices.map((place) => {
      const own =
        choices.length > 1
          ? (textAt(place, 'messageId', 'name', 'title') ?? textAt(place.get('payload'), '$ref', 'title'))
          : undefined;
      return { name: present([key, operation, own]).join('/'), place, carriers: [`${key}/${operation}`] };
    });
  });
  return [...named, ...ofOperations];
}

function formatOf(message: SchemaNode, payload: SchemaNode | undefined, resolver: Resolver): string | undefined {
  const traits = (message.get('traits')?.items() ?? []).map((trait) => dereferenced(trait, resolver));
  return present([payload, message, ...traits].map((node) => textAt(node, 'schemaFormat')))[0];
}

export const ASYNCAPI: Container = {
  description: 'the payload of an AsyncAPI message',
  types: SIZED_NUMBERS,
  recognizes: (root) => /^[23](\.|$)/.test(String(root.get('asyncapi')?.value)),
  read(root, resolver) {
    const parts: Part[] = [];
    const passedOver: string[] = [];
    const byMessage = groupBy(mentionsIn(root, resolver), ({ place }) => dereferenced(place, resolver) ?? place);
    for (const mentions of byMessage.values()) {
      const { name, place } = mentions[0] as Mention;
      const carriers = mentions.flatMap((each) => each.carriers.map((name) => ({ name, pointer: each.place.pointer })));
      const message = dereferenced(place, resolver);
      const payload = message?.get('payload');
      const behind = dereferenced(payload, resolver);
      const format = message && formatOf(message, behind, resolver);
      // A `$ref` that leads nowhere is compared as it stands, so that breaking it is a finding.
      if (!message) parts.push({ ...partAt(name, place), carriers });
      else if (format !== undefined && !isJsonSchemaFormat(format))
        passedOver.push(`The payload of ${code(name)} is in ${code(format)}, which is not JSON Schema.`);
      else if (payload) {
        const schema = behind?.get('schema') ?? payload;
        const isElsewhere = message.file !== root.file;
        const ownName = isElsewhere ? (textAt(place, '$ref') ?? name) : name;
        parts.push({ ...partAt(ownName, schema), pointer: isElsewhere ? place.pointer : payload.pointer, carriers });
      }
    }
    return { parts, passedOver };
  },
};
