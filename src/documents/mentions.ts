import { present } from '../collections.js';
import { withoutExtensions } from './file-names.js';
import { declaredId, percentDecode, splitFragment } from './identifiers.js';
import type { SchemaNode } from './node.js';
import { forEachSubschema, refsIn } from './subschemas.js';

/**
 * The addresses that a file may refer to and may claim. They come from a text search, far cheaper than parsing
 * every file of a repository. There may be too many, never too few: whoever needs certainty parses the hits.
 */
export interface Mentions {
  readonly refs: readonly string[];
  readonly ids: readonly string[];
}

// A next line with no key and no dash goes on with a plain YAML value.
const PLAIN_END = String.raw`[ \t]*(?:$(?!\n[ \t]+[^\s#-][^:\n]*$)|[ \t]#)`;
const VALUE = String.raw`(?:"([^"\\\n]*)"|'([^'\n]*)'(?!')|([\w./$@%~][^\s,}]*)${PLAIN_END}|(\{))?`;
const REF = new RegExp(String.raw`\$(?:ref|dynamicRef)["']?\s*:\s*${VALUE}`, 'gm');
const ID = new RegExp(String.raw`(?:\$id["']?\s*:\s*|\bid["']?\s*:[ \t]*(?=["'\w/.]))${VALUE}`, 'gm');
const ESCAPED_KEYWORD_LETTER = /\\(u00|x)(24|72|6[4569])/;

/** Undefined when the text spells a value in a way that takes a parser: escapes, aliases, block scalars. */
export function scanMentions(text: string, kind: keyof Mentions): string[] | undefined {
  if (text.includes('\\') && ESCAPED_KEYWORD_LETTER.test(text)) return undefined;
  const pattern = kind === 'refs' ? REF : ID;
  const addresses: string[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match[4] !== undefined) continue;
    const value = match[1] ?? match[2] ?? match[3];
    if (value === undefined) return undefined;
    if (!value.startsWith('#')) addresses.push(splitFragment(value)[0]);
  }
  return addresses;
}

export function readMentions(root: SchemaNode, kind: keyof Mentions): string[] {
  const values: (string | undefined)[] = [];
  if (kind === 'refs') for (const ref of refsIn(root)) values.push(ref.value as string);
  else forEachSubschema(root, (schema) => values.push(declaredId(schema)));
  return present(values)
    .map((value) => splitFragment(value)[0])
    .filter((address) => address !== '');
}

/** What a `$ref` must share with the path or the `$id` that it reaches, whichever way it is resolved. */
export function lastName(address: string): string {
  // All endings go, as `order.schema` reaches `order.schema.json`.
  return withoutExtensions(lastSegment(address)).toLowerCase();
}

export function lastSegment(address: string): string {
  const decoded = percentDecode(address).replace(/\/+$/, '');
  return decoded.slice(Math.max(decoded.lastIndexOf('/'), decoded.lastIndexOf(':'), decoded.lastIndexOf('\\')) + 1);
}
