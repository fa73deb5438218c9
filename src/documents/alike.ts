import { isContainer, type Json, type JsonObject, type JsonPath, mayBeReordered } from './json.js';
import type { SchemaNode } from './node.js';

// Each place in doubt costs a copy of its path.
const MAX_IN_DOUBT = 100;
const MAX_DEPTH = 30;
// Each item costs a key.
const MAX_ITEMS = 1000;

/** Whether two nodes surely hold the same keys in the same order, and numbers with the same digits. */
export function readAlike(first: SchemaNode, second: SchemaNode): boolean {
  const inDoubt: JsonPath[] = [];
  return (
    sameValue(first.value, second.value, [], inDoubt) &&
    inDoubt.every((path) => spelling(first.at(path) as SchemaNode) === spelling(second.at(path) as SchemaNode))
  );
}

/** `inDoubt` gathers the places where only the text can tell. */
function sameValue(first: Json, second: Json, path: string[], inDoubt: JsonPath[]): boolean {
  if (inDoubt.length > MAX_IN_DOUBT || path.length > MAX_DEPTH) return false;
  if (typeof first === 'number') inDoubt.push([...path]);
  if (!isContainer(first) || !isContainer(second)) return first === second;
  if (isLongList(first) || isLongList(second)) return false;
  const [keys, otherKeys] = [Object.keys(first), Object.keys(second)];
  if (keys.length !== otherKeys.length || Array.isArray(first) !== Array.isArray(second)) return false;
  if (!Array.isArray(first) && mayBeReordered(keys)) inDoubt.push([...path]);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as string;
    if (key !== otherKeys[index]) return false;
    path.push(key);
    if (!sameValue((first as JsonObject)[key] as Json, (second as JsonObject)[key] as Json, path, inDoubt))
      return false;
    path.pop();
  }
  return true;
}

function isLongList(value: Json): boolean {
  return Array.isArray(value) && value.length > MAX_ITEMS;
}

function spelling(node: SchemaNode): string {
  return typeof node.value === 'number' ? node.text : JSON.stringify(node.members().map(({ key }) => key));
}
