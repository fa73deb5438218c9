import { NONE, present } from '../collections.js';
import { isGlob, matcherOf } from '../config/globs.js';
import { type Part, partAt, standalonePart, textAt } from '../containers/container.js';
import { isObject, type Json, parsePointer, pointerSegment } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';

export type Selectable = Pick<Part, 'name' | 'pointer' | 'sharedAt'>;

/** Whether the text after a `#` names a schema: by its name, or by its pointer or one above it. Either may be a glob. */
export function selects(selector: string, { name, pointer, sharedAt }: Selectable): boolean {
  if (selector === name) return true;
  if (!selector.startsWith('/')) return isGlob(selector) && matcherOf([selector])(name);
  return present([pointer, sharedAt]).some(
    (place) =>
      `${place}/`.startsWith(`${selector}/`) || (isGlob(selector) && matcherOf([selector.slice(1)])(place.slice(1))),
  );
}

/**
 * The schemas at a pointer, in a file of any format. An item of a list is known by its name. Those with none are
 * namesakes, so that their labels and their content pair them, and not their position.
 */
export function partsAt(pointer: string, root: SchemaNode, isInSchema: boolean): Part[] {
  let found = [{ name: '', givenName: '', node: root }];
  for (const segment of parsePointer(pointer)) {
    found = found.flatMap(({ name, givenName, node }) =>
      childrenAt(segment, node).map((child) => ({
        name: name + pointerSegment(nameOf(child) ?? child.key),
        givenName: givenName + pointerSegment(nameOf(child) ?? segment),
        node: child,
      })),
    );
  }
  return found
    .filter(({ node }) => isObject(node.value) || isSchemaText(node.value))
    .map(({ name, givenName, node }) => ({
      ...(isInSchema && isObject(node.value) ? partAt(name, node) : standalonePart(name, node)),
      givenName,
      labels: name === givenName ? NONE : labelsAround(node),
    }));
}

function isSchemaText(value: Json): boolean {
  return typeof value === 'string' && /^\s*\{/.test(value);
}

function labelsAround({ parent }: SchemaNode): string[] {
  if (!parent?.parent) return [];
  const labels = parent.members().filter(({ value }) => typeof value !== 'object' && !isSchemaText(value));
  return [...labels.map(({ key, value }) => JSON.stringify([key, value])), ...labelsAround(parent)];
}

function childrenAt(segment: string, node: SchemaNode): SchemaNode[] {
  if (!isGlob(segment) || node.get(segment))
    return present([node.get(segment) ?? node.items().find((item) => nameOf(item) === segment)]);
  const matches = matcherOf([segment]);
  return [...node.members(), ...node.items()].filter(({ key }) => matches(pointerSegment(key).slice(1)));
}

function nameOf(node: SchemaNode): string | undefined {
  return Array.isArray(node.parent?.value) ? textAt(node, 'name', 'subject', 'stream', 'title', '$id', 'id') : node.key;
}
