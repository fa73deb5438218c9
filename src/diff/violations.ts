import { draftOf } from '../documents/dialect.js';
import { isContainer, isObject, type Json, type JsonObject, setOwn } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { namesSchemas } from '../documents/subschemas.js';
import { findViolations, type Violation } from '../documents/validate.js';
import { groupBy } from '../support/collections.js';

type IsSame = (before: SchemaNode, after: SchemaNode) => boolean;

/** Where `after` breaks its draft and `before` did not. */
export function newViolations(before: SchemaNode | undefined, after: SchemaNode, isSame: IsSame): Violation[] {
  if (!before) return findViolations(after);
  // Under one draft, the text that both sides share has the same flaws on both.
  const [oldValue, newValue] = draftOf(before) === draftOf(after) ? withoutShared(before, after, isSame) : [];
  const violations = findViolations(after, newValue);
  if (violations.length === 0) return violations;
  const old = groupBy(findViolations(before, oldValue), identity);
  return [...groupBy(violations, identity)].flatMap(([key, alike]) => {
    const known = old.get(key) ?? [];
    const pointers = new Set(known.map(({ node }) => node.pointer));
    return alike.filter(({ node }) => !pointers.has(node.pointer)).slice(0, Math.max(alike.length - known.length, 0));
  });
}

/** Not the pointer, so that moving a flawed definition does not make its flaw new. */
function identity({ node }: Violation): string {
  return `${Array.isArray(node.parent?.value) ? node.parent.key : node.key} ${isContainer(node.value) ? '' : node.text}`;
}

/** Both values without the objects and arrays that they share. Scalars stay, as one may need another beside it. */
function withoutShared(before: SchemaNode, after: SchemaNode, isSame: IsSame): [Json, Json] {
  if (!isObject(before.value) || !isObject(after.value)) return [before.value, after.value];
  const [old, next]: [JsonObject, JsonObject] = [{}, {}];
  for (const key in before.value) if (!Object.hasOwn(after.value, key)) setOwn(old, key, before.value[key] as Json);
  for (const key in after.value) {
    const [first, second] = [before.get(key), after.get(key) as SchemaNode];
    // Definitions are taken one by one, because the comparison of columns has already held most against each other.
    if (first && isContainer(first.value) && !namesSchemas(second) && isSame(first, second)) continue;
    const [was, is] = first ? withoutShared(first, second, isSame) : [undefined, second.value];
    if (was !== undefined) setOwn(old, key, was);
    setOwn(next, key, is);
  }
  return [old, next];
}
