import type { ErrorObject } from 'ajv';
import { groupBy, present, unique } from '../support/collections.js';
import libraries from '../support/libraries.cjs';
import { draftOf } from './dialect.js';
import { type Json, parsePointer } from './json.js';
import type { SchemaNode } from './node.js';
import { isBareRef } from './subschemas.js';

export interface Violation {
  readonly node: SchemaNode;
  /** Completes a sentence that starts with the place. */
  readonly problem: string;
}

/**
 * Where a schema repeats a key or breaks its draft's meta-schema, one entry a place.
 * To spare the meta-schema some members, give a `value` that leaves them out.
 */
export function findViolations(schema: SchemaNode, value: Json = schema.value): Violation[] {
  const { parsed, root } = schema.document;
  const repeated = present(parsed.repeatedKeys.map(({ path, isConflict }) => (isConflict ? undefined : root.at(path))));
  const problem = 'is a duplicate key, though with the same value';
  const own = unique(repeated).filter((node) => node.isWithin(schema));
  return [...own.map((node) => ({ node, problem })), ...metaSchemaViolations(schema, value)];
}

function metaSchemaViolations(schema: SchemaNode, value: Json): Violation[] {
  const draft = draftOf(schema);
  const validate = libraries.metaValidator(draft);
  try {
    if (validate(value)) return [];
  } catch (error) {
    // The newer meta-schemas take several calls a level, so the stack can end short of the nesting limit.
    throw error instanceof RangeError ? schema.error(`nested too deeply to be validated as ${draft}`) : error;
  }
  const byPlace = groupBy(validate.errors ?? [], (error) => error.instancePath);
  const enclosing = enclosingPlaces(byPlace.keys());
  return [...byPlace].flatMap(([pointer, errors]) => {
    const node = schema.at(parsePointer(pointer));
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
