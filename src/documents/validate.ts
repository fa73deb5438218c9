import type { ErrorObject } from 'ajv';
import { groupBy } from '../collections.js';
import libraries from '../libraries.cjs';
import { type Draft, draftOf } from './dialect.js';
import { parsePointer } from './json.js';
import type { SchemaDocument, SchemaNode } from './node.js';
import { isBareRef } from './subschemas.js';

export interface Violation {
  readonly node: SchemaNode;
  readonly draft: Draft;
  /** In ajv's words, such as "must be number". */
  readonly problem: string;
}

/** Where a document breaks its draft's meta-schema, one entry a place. */
export function violationsOf(document: SchemaDocument): Violation[] {
  const draft = draftOf(document.root);
  const validate = libraries.metaValidator(draft);
  if (validate(document.root.value)) return [];
  const byPlace = groupBy(validate.errors ?? [], (error) => error.instancePath);
  const enclosing = enclosingPlaces(byPlace.keys());
  return [...byPlace].flatMap(([pointer, errors]) => {
    const node = document.root.at(parsePointer(pointer));
    // A failed `anyOf` in the meta-schema also blames everything around the real place.
    if (!node || enclosing.has(pointer) || isAcceptedHabit(node)) return [];
    return [{ node, draft, problem: (errors[0] as ErrorObject).message ?? 'is not allowed' }];
  });
}

function enclosingPlaces(pointers: Iterable<string>): Set<string> {
  const enclosing = new Set<string>();
  for (let pointer of pointers) {
    while (pointer !== '') {
      pointer = pointer.slice(0, pointer.lastIndexOf('/'));
      if (enclosing.has(pointer)) break;
      enclosing.add(pointer);
    }
  }
  return enclosing;
}

function isAcceptedHabit(node: SchemaNode): boolean {
  const { key, value, parent } = node;
  if (key === 'required') return typeof value === 'boolean' || isBareRef(node);
  if (key === '$ref') return parent?.key === 'properties' && typeof value === 'string';
  return value === 'any' && (key === 'type' || parent?.key === 'type');
}
