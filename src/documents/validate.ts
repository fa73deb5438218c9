import type { ErrorObject } from 'ajv';
import { groupBy, present } from '../collections.js';
import libraries from '../libraries.cjs';
import { draftOf } from './dialect.js';
import { parsePointer } from './json.js';
import type { SchemaDocument, SchemaNode } from './node.js';
import { isBareRef } from './subschemas.js';

export interface Violation {
  readonly node: SchemaNode;
  /** Completes a sentence that starts with the place. */
  readonly problem: string;
}

/** Where a document repeats a key or breaks its draft's meta-schema, one entry a place. */
export function violationsOf(document: SchemaDocument): Violation[] {
  const repeated = new Map(document.parsed.repeatedKeys.map((path) => [JSON.stringify(path), document.root.at(path)]));
  const problem = 'is a duplicate key, though with the same value';
  return [...present([...repeated.values()]).map((node) => ({ node, problem })), ...metaSchemaViolations(document)];
}

function metaSchemaViolations(document: SchemaDocument): Violation[] {
  const draft = draftOf(document.root);
  const validate = libraries.metaValidator(draft);
  try {
    if (validate(document.root.value)) return [];
  } catch (error) {
    // The newer meta-schemas take several calls a level, so the stack can end short of the nesting limit.
    throw error instanceof RangeError ? document.root.error(`nested too deeply to be validated as ${draft}`) : error;
  }
  const byPlace = groupBy(validate.errors ?? [], (error) => error.instancePath);
  const enclosing = enclosingPlaces(byPlace.keys());
  return [...byPlace].flatMap(([pointer, errors]) => {
    const node = document.root.at(parsePointer(pointer));
    // A failed `anyOf` in the meta-schema also blames everything around the real place.
    if (!node || enclosing.has(pointer) || isAcceptedHabit(node)) return [];
    return [{ node, problem: `is not valid in ${draft}, where it ${(errors[0] as ErrorObject).message}` }];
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
