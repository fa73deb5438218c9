import type { SchemaNode } from '../../documents/node.js';
import { nearest } from '../../support/suggest.js';
import { code, shorten } from '../../support/wording.js';
import { KINDS_BY_TYPE_NAME } from './kinds.js';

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

export function unknownTypeMessage(name: SchemaNode): string {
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
