import { NONE, present } from '../collections.js';
import { isGlob, matcherOf } from '../config/globs.js';
import { type Part, partAt, standalonePart, textAt } from '../containers/container.js';
import { isObject, type Json, parsePointer, pointerSegment } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';

// The keys that name an item of a list, the surest first.
const NAMING_KEYS = [
  ...['name', 'subject', 'stream', 'title', '$id', 'id'],
  ...['event', 'event_name', 'eventName', 'event_type', 'eventType'],
  ...['topic', 'topic_name', 'topicName', 'table', 'table_name', 'tableName'],
];

/**
 * The schemas at a pointer, in a file of any format. An item of a list is known by its name. Those with none are
 * namesakes, so that their labels and their content pair them, and not their position.
 */
export function partsAt(pointer: string, root: SchemaNode, isInSchema: boolean): Part[] {
  let found = [{ name: '', givenName: '', labels: NONE as readonly string[], node: root }];
  for (const segment of parsePointer(pointer)) {
    found = found.flatMap(({ name, givenName, labels, node }) =>
      childrenAt(segment, node).map((child) => ({
        name: name + pointerSegment(nameOf(child) ?? child.key),
        givenName: givenName + pointerSegment(nameOf(child) ?? segment),
        // Beside what a glob matches stand other schemas, and no labels.
        labels: isGlob(segment) ? labels : [...labels, ...labelsIn(node)],
        node: child,
      })),
    );
  }
  return found
    .filter(({ node }) => isObject(node.value) || isSchemaText(node.value))
    .map(({ name, givenName, labels, node }) => ({
      ...(isInSchema && isObject(node.value) ? partAt(name, node) : standalonePart(name, node)),
      givenName,
      labels,
    }));
}

function isSchemaText(value: Json): boolean {
  return typeof value === 'string' && /^\s*\{/.test(value);
}

/** A number beside a schema is mostly a setting or a counter, which one item may take over from another. */
function isLabel({ key, value }: SchemaNode): boolean {
  return typeof value === 'string' ? !isSchemaText(value) : typeof value === 'number' && /id$/i.test(key);
}

function labelsIn(node: SchemaNode): string[] {
  return node
    .members()
    .filter(isLabel)
    .map(({ key, value }) => JSON.stringify([key, value]));
}

function childrenAt(segment: string, node: SchemaNode): SchemaNode[] {
  if (!isGlob(segment) || node.get(segment))
    return present([node.get(segment) ?? node.items().find((item) => nameOf(item) === segment)]);
  const matches = matcherOf([segment]);
  return [...node.members(), ...node.items()].filter(({ key }) => matches(pointerSegment(key).slice(1)));
}

function nameOf(node: SchemaNode): string | undefined {
  if (!Array.isArray(node.parent?.value)) return node.key;
  return present(NAMING_KEYS.map((key) => textAt(node, key))).find((text) => !isSchemaText(text));
}
