import { present, uniqueBy } from '../collections.js';
import type { SchemaNode } from '../documents/node.js';
import type { Resolver } from '../documents/resolver.js';
import { code } from '../wording.js';
import { type Container, dereferenced, type Part, partAt, textAt } from './container.js';
import { SIZED_NUMBERS } from './openapi.js';

const JSON_SCHEMA_FORMAT = /^application\/(vnd\.aai\.asyncapi|vnd\.oai\.openapi|schema\+(json|yaml))/;

/** Where the document has a message, or a `$ref` to one, and what that place is called. */
type Mention = readonly [name: string, place: SchemaNode];

function mentionsIn(root: SchemaNode, resolver: Resolver): Mention[] {
  const channels = [root.get('channels'), root.at(['components', 'channels'])].flatMap((map) => map?.members() ?? []);
  const inChannels = channels.flatMap((place): Mention[] => {
    const channel = dereferenced(place, resolver);
    // Version 3 has a map of messages, and version 2 has one message, or a choice, for each operation.
    const named = (channel?.get('messages')?.members() ?? []).map(
      (each): Mention => [`${place.key}/${each.key}`, each],
    );
    const ofOperations = ['publish', 'subscribe'].flatMap((operation) => {
      const message = channel?.at([operation, 'message']);
      const choices = dereferenced(message, resolver)?.get('oneOf')?.items() ?? present([message]);
      return choices.map((each): Mention => {
        const own =
          choices.length > 1
            ? (textAt(each, 'messageId', 'name', 'title') ?? textAt(each.get('payload'), '$ref', 'title'))
            : undefined;
        return [present([place.key, operation, own]).join('/'), each];
      });
    });
    return [...named, ...ofOperations];
  });
  const components = root.at(['components', 'messages'])?.members() ?? [];
  return [...components.map((message): Mention => [message.key, message]), ...inChannels];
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
    const messages = mentionsIn(root, resolver).map(([name, place]) => ({
      name,
      place,
      message: dereferenced(place, resolver),
    }));
    for (const { name, place, message } of uniqueBy(messages, (each) => each.message ?? each.place)) {
      const payload = message?.get('payload');
      const behind = dereferenced(payload, resolver);
      const format = message && formatOf(message, behind, resolver);
      // A `$ref` that leads nowhere is compared as it stands, so that breaking it is a finding.
      if (!message) parts.push(partAt(name, place));
      else if (format !== undefined && !JSON_SCHEMA_FORMAT.test(format))
        passedOver.push(`The payload of ${code(name)} is in ${code(format)}, which is not JSON Schema.`);
      else if (payload) {
        const schema = behind?.get('schema') ?? payload;
        const isElsewhere = message.file !== root.file;
        const ownName = isElsewhere ? (textAt(place, '$ref') ?? name) : name;
        parts.push({ ...partAt(ownName, schema), pointer: isElsewhere ? place.pointer : payload.pointer });
      }
    }
    return { parts, passedOver };
  },
};
