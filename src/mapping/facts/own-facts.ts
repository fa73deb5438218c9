import type { Json } from '../../documents/json.js';
import { isObject, type JsonObject } from '../../documents/json.js';
import type { SchemaNode } from '../../documents/node.js';
import { isKeyword } from '../../documents/subschemas.js';
import { attempt, DriftError } from '../../support/errors.js';
import { nearest } from '../../support/suggest.js';
import { code, shorten } from '../../support/wording.js';
import { parseDdl } from '../spark/parse-ddl.js';
import { type Facts, flawAt, type Mutable, noFacts } from './facts.js';
import { KINDS_BY_TYPE_NAME } from './kinds.js';

export const PIN_KEYWORD = 'x-spark-type';

export const BEARS_ON_TYPE: ReadonlySet<string> = new Set([
  ...['type', 'format', 'enum', 'const', 'not', 'contentSchema', PIN_KEYWORD],
  ...['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'],
  ...['properties', 'required', 'additionalProperties', 'unevaluatedProperties', 'patternProperties'],
  ...['items', 'prefixItems', 'additionalItems', 'unevaluatedItems', 'contains', 'maxItems'],
]);

/** What a schema's own keywords say, before any `$ref`, `allOf` or branch. */
export function ownFacts(node: SchemaNode, value: JsonObject): Mutable<Facts> {
  const facts = noFacts(node);
  for (const key in value) {
    if (!BEARS_ON_TYPE.has(key)) continue;
    facts.parts = [node];
    break;
  }
  facts.never = spellsFalse(value);
  if (typeof value.description === 'string') facts.description = value.description;
  if (typeof value.format === 'string') facts.format = node.get('format');
  if (value[PIN_KEYWORD] !== undefined) readPin(node.get(PIN_KEYWORD) as SchemaNode, facts);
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

export function noteFlaw(facts: Mutable<Facts>, node: SchemaNode, message: string): void {
  facts.gaps = [...facts.gaps, flawAt(node, message)];
}

function readPin(keyword: SchemaNode, facts: Mutable<Facts>): void {
  const { value } = keyword;
  const type = typeof value === 'string' ? attempt(() => parseDdl(value)) : undefined;
  if (!type) noteFlaw(facts, keyword, `\`${PIN_KEYWORD}\` must be a string, such as "decimal(12,2)"`);
  else if (type instanceof DriftError) noteFlaw(facts, keyword, `${PIN_KEYWORD}: ${type.message}`);
  else facts.pin = keyword;
}

function readType(keyword: SchemaNode, facts: Mutable<Facts>): void {
  const names = Array.isArray(keyword.value) ? keyword.items() : [keyword];
  if (names.length === 0) {
    noteFlaw(facts, keyword, '`type` is an empty list');
    return;
  }
  let declared = 0;
  let admitsNull = false;
  for (const name of names) {
    if (name.value === 'any') return;
    // An unquoted `null` in YAML can mean nothing else; the meta-schema check still warns of it.
    const text = name.value === null ? 'null' : name.value;
    const kinds = typeof text === 'string' ? KINDS_BY_TYPE_NAME.get(text) : undefined;
    if (kinds === undefined) {
      noteFlaw(facts, name, unknownTypeMessage(name));
      return;
    }
    declared |= kinds;
    admitsNull ||= kinds === 0;
  }
  facts.declared = declared;
  facts.nulls = admitsNull ? 'admitted' : 'excluded';
  facts.nullOrigin = [keyword];
}

/** What people and generators write from other languages, in lower case, and what JSON Schema calls it. */
const USUAL_SLIPS: readonly (readonly [slip: RegExp, meant: string])[] = [
  [/^(date[-_]?time|timestamp|instant)$/, '"string" with "format": "date-time"'],
  // JavaScript's `Date` has a time of day, and SQL's has none.
  [/^date$/, '"string" with "format": "date-time" or "date"'],
  [/^(time|uuid|uri|email|duration)$/, '"string" with "format": "$1"'],
  [/^(str|text|(var)?char|bytes|binary|url|guid)$/, '"string"'],
  [/^(u?int\d*|long|short|byte|(big|small|tiny)int)$/, '"integer"'],
  [/^(float\d*|double|decimal|numeric|real|num)$/, '"number"'],
  [/^bool$/, '"boolean"'],
  [/^(list|set|tuple)$/, '"array"'],
  [/^(dict|map|record|struct|hash)$/, '"object"'],
  [/^(none|nil|void|undefined)$/, '"null"'],
];

function unknownTypeMessage(name: SchemaNode): string {
  const known = [...KINDS_BY_TYPE_NAME.keys()];
  const meant = typeof name.value === 'string' ? meaningOf(name.value.toLowerCase(), known) : undefined;
  const hint = meant === undefined ? '' : `Did you mean ${meant}? `;
  return `unknown type ${code(shorten(name.text, 40))}. ${hint}The types are ${known.join(', ')}`;
}

function meaningOf(word: string, known: readonly string[]): string | undefined {
  const usual = USUAL_SLIPS.find(([slip]) => slip.test(word));
  if (usual) return word.replace(...usual);
  const near = nearest(word, known);
  return near && `"${near}"`;
}

const ANNOTATIONS = new Set(
  'title description default example examples deprecated readOnly writeOnly id $id $schema $comment $anchor $defs definitions'.split(
    ' ',
  ),
);

/** Whether a key says anything of the values that are valid, or of their Spark type. */
export function constrainsValues(key: string): boolean {
  return key === 'x-spark-type' || (isKeyword(key) && !key.startsWith('x-') && !ANNOTATIONS.has(key));
}

/** `true`, `{}`, or a schema of annotations alone. */
export function spellsTrue(value: Json | undefined): boolean {
  return value === true || (isObject(value) && !Object.keys(value).some(constrainsValues));
}

/** `false`, or the `not` of a schema that allows anything. */
export function spellsFalse(value: Json | undefined): boolean {
  return value === false || (isObject(value) && value.not !== undefined && spellsTrue(value.not));
}
