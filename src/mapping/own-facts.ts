import { isObject, type JsonObject } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { nearest } from '../suggest.js';
import { code, shorten } from '../wording.js';
import { type Facts, type Mutable, noFacts } from './facts.js';
import { KINDS_BY_TYPE_NAME } from './kinds.js';

export const PIN_KEYWORD = 'x-spark-type';

export const BEARS_ON_TYPE: ReadonlySet<string> = new Set([
  ...['type', 'format', 'enum', 'const', 'not', PIN_KEYWORD],
  ...['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'],
  ...['properties', 'required', 'additionalProperties', 'patternProperties'],
  ...['items', 'prefixItems', 'additionalItems', 'unevaluatedItems', 'maxItems'],
]);

const USUAL_MEANINGS: ReadonlyMap<string, string> = new Map([
  ['int', 'integer'],
  ['long', 'integer'],
  ['float', 'number'],
  ['double', 'number'],
  ['bool', 'boolean'],
  ['list', 'array'],
  ['str', 'string'],
]);

/** What a schema's own keywords say, before any `$ref`, `allOf` or branch. */
export function ownFacts(node: SchemaNode, value: JsonObject): Mutable<Facts> {
  const facts = noFacts(node);
  for (const key in value) {
    if (!BEARS_ON_TYPE.has(key)) continue;
    facts.parts = [node];
    break;
  }
  if (typeof value.description === 'string') facts.description = value.description;
  if (typeof value.format === 'string') facts.format = node.get('format');
  if (value[PIN_KEYWORD] !== undefined) facts.pin = node.get(PIN_KEYWORD);
  if (value.type !== undefined) readType(node.get('type') as SchemaNode, facts);
  if (Array.isArray(value.enum)) noteNull(facts, 'enum', value.enum.includes(null));
  if (value.const !== undefined) noteNull(facts, 'const', value.const === null);
  if (isObject(value.not) && Object.keys(value.not).length === 1 && [value.not.type].flat().includes('null')) {
    noteNull(facts, 'not', false);
  }
  return facts;
}

function noteNull(facts: Mutable<Facts>, keyword: string, isAdmitted: boolean): void {
  if (facts.nulls === 'excluded') return;
  facts.nulls = isAdmitted ? 'admitted' : 'excluded';
  facts.nullOrigin = [...facts.nullOrigin, facts.node.get(keyword) as SchemaNode];
}

function readType(keyword: SchemaNode, facts: Mutable<Facts>): void {
  const names = Array.isArray(keyword.value) ? keyword.items() : [keyword];
  if (names.length === 0) throw keyword.error('`type` is an empty list');
  let declared = 0;
  let admitsNull = false;
  for (const name of names) {
    if (name.value === 'any') return;
    // An unquoted `null` in YAML can mean nothing else; the meta-schema check still warns of it.
    const text = name.value === null ? 'null' : name.value;
    const kinds = typeof text === 'string' ? KINDS_BY_TYPE_NAME.get(text) : undefined;
    if (kinds === undefined) throw unknownType(name);
    declared |= kinds;
    admitsNull ||= kinds === 0;
  }
  facts.declared = declared;
  facts.nulls = admitsNull ? 'admitted' : 'excluded';
  facts.nullOrigin = [keyword];
}

function unknownType(name: SchemaNode): Error {
  const known = [...KINDS_BY_TYPE_NAME.keys()];
  const guess = typeof name.value === 'string' && (USUAL_MEANINGS.get(name.value) ?? nearest(name.value, known));
  const hint = guess ? `Did you mean "${guess}"? ` : '';
  return name.error(`unknown type ${code(shorten(name.text, 40))}. ${hint}The types are ${known.join(', ')}`);
}
