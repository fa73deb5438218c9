import type { Json } from '../../documents/json.js';
import { isObject, parsePointer, pointerSegment } from '../../documents/json.js';
import type { SchemaNode } from '../../documents/node.js';
import { NONE, present, uniqueBy } from '../../support/collections.js';
import { isGlob, matcherOf } from '../config/globs.js';
import type { Contents, Label, Part } from '../containers/container.js';
import { partAt, standalonePart, textAt } from '../containers/container.js';
import { asDefinitions } from '../containers/definitions.js';
import { withDistinctNames } from '../containers/index.js';
import { selects } from '../sides/selection.js';
import type { Schema } from './schema.js';
import { partOf } from './schema.js';

/** The schemas in a file of a format that holds several. Undefined for any other file. */
export function containedIn({ side, file }: Schema): Contents | undefined {
  const container = side.containerOf(file);
  return container && withDistinctNames(container.read(side.store.open(file).root, side.mapper.resolver));
}

/** The schemas that the text after a `#` picks in a file. */
export function selectedIn(whole: Schema, selectors: readonly string[], contents = containedIn(whole)): Schema[] {
  const { side, file } = whole;
  const [root, isOneSchema] = [whole.root(), side.isOneSchema(file)];
  // A bundle may gain a type of its own, so the definitions of any schema go by the same names as a bundle's.
  const named = contents?.parts ?? (isOneSchema ? asDefinitions(root, side.mapper.resolver) : []);
  const byPointer = new Map(named.map((part) => [part.pointer, part]));
  const found = selectors.flatMap((selector) => {
    const known = named.filter((part) => selects(selector, part));
    if (!selector.startsWith('/') || (contents && known.length > 0)) return known;
    return partsAt(selector, root, isOneSchema).map((part) => byPointer.get(part.pointer) ?? part);
  });
  const { parts } = withDistinctNames({ parts: uniqueBy(found, ({ pointer, name }) => `${pointer} ${name}`) });
  return parts.map((part) => ({ ...partOf(whole, part), role: 'checked', isSelected: true }));
}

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
function partsAt(pointer: string, root: SchemaNode, isInSchema: boolean): Part[] {
  let found = [{ name: '', givenName: '', labels: NONE as readonly Label[], node: root }];
  for (const segment of parsePointer(pointer)) {
    found = found.flatMap(({ name, givenName, labels: above, node }) => {
      const labels = [...above, ...node.members().filter(isLabel)];
      return childrenAt(segment, node).map((child) => ({
        name: name + pointerSegment(nameOf(child) ?? child.key),
        givenName: givenName + pointerSegment(nameOf(child) ?? segment),
        labels,
        node: child,
      }));
    });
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

function isLabel({ value }: SchemaNode): boolean {
  return typeof value !== 'object' && !isSchemaText(value);
}

function childrenAt(segment: string, node: SchemaNode): SchemaNode[] {
  if (!isGlob(segment) || node.get(segment))
    return present([node.get(segment) ?? node.items().find((item) => nameOf(item) === segment)]);
  const matches = matcherOf([segment]);
  return [...node.members(), ...node.items()].filter((child) =>
    present([child.key, nameOf(child)]).some((name) => matches(pointerSegment(name).slice(1))),
  );
}

function nameOf(node: SchemaNode): string | undefined {
  if (!Array.isArray(node.parent?.value)) return node.key;
  return present(NAMING_KEYS.map((key) => textAt(node, key))).find((text) => !isSchemaText(text));
}
