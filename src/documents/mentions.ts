import { present } from '../support/collections.js';
import { withoutExtensions } from './file-names.js';
import { declaredId, percentDecode, splitFragment } from './identifiers.js';
import type { SchemaNode } from './node.js';
import { forEachSubschema, possibleRefsIn, REF_KEYWORDS } from './subschemas.js';

/**
 * The addresses that a file may refer to and may claim. They come from a text search, far cheaper than parsing
 * every file of a repository. There may be too many, never too few: whoever needs certainty parses the hits.
 */
export interface Mentions {
  readonly refs: readonly string[];
  readonly ids: readonly string[];
}

/** The keys that give each kind of address, as patterns. */
const KEYWORDS: Readonly<Record<keyof Mentions, string>> = {
  refs: String.raw`\$(?:${REF_KEYWORDS.map((keyword) => keyword.slice(1)).join('|')})`,
  ids: String.raw`\bid`,
};

// An apostrophe may be doubled, where the JSON stands in a YAML string.
const QUOTED = String.raw`"([^"'\\\n]*)"|'([^'\n]*)'(?!')`;
const PLAIN = String.raw`(?!\/[/*])([\w./$@%~][^\s,}\]]*)[ \t]*(?:$|[ \t]#)`;
// A property that is merely named like the keyword: `"id": {`, or in YAML a line with a key or an item next.
const CONTAINER = String.raw`(\s*[{[]|[ \t]*\n\s*(?:-|[^\s#:"']+:)\s)`;
const AFTER_KEYWORD = String.raw`["']?\s*(?::(?:${CONTAINER}|\s*(?:${QUOTED}|${PLAIN}))?|\/[/*])`;
// Most `$ref`s stay in their file, and a match for each would cost more than the search.
const NOT_WITHIN_FILE = '(?!": ?"#)';
// In a schema that is held as a string, the quote after the key is escaped.
const IN_A_STRING = String.raw`\\`;
const PATTERNS = {
  refs: new RegExp(`${KEYWORDS.refs}${NOT_WITHIN_FILE}(?:${AFTER_KEYWORD}|${IN_A_STRING})`, 'gm'),
  ids: new RegExp(KEYWORDS.ids + AFTER_KEYWORD, 'gm'),
};
const ESCAPED_KEYWORD_LETTER = /\\(u00|x|U000000)(24|[56][\da-fA-F]|7\d)/;

interface Scan {
  readonly addresses: readonly string[];
  /** False when the text spells a value in a way that takes a parser: escapes, aliases, block scalars, comments. */
  readonly isComplete: boolean;
}

export function scanMentions(text: string, kind: keyof Mentions): Scan {
  let isComplete = !(text.includes('\\') && ESCAPED_KEYWORD_LETTER.test(text));
  const pattern = PATTERNS[kind];
  const addresses: string[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [, container, doubleQuoted, singleQuoted, plain] = match;
    if (container !== undefined) continue;
    const value = doubleQuoted ?? singleQuoted ?? plain;
    if (value === undefined || (plain !== undefined && goesOn(text, match.index, pattern.lastIndex)))
      isComplete = false;
    else if (!value.startsWith('#')) addresses.push(splitFragment(value)[0]);
  }
  return { addresses, isComplete };
}

/** Whether a plain YAML value continues on the next line, which is then indented past its key. */
function goesOn(text: string, keyStart: number, valueEnd: number): boolean {
  if (text[valueEnd] !== '\n') return false;
  let next = valueEnd;
  while (text[next] === '\n' || text[next] === ' ') next++;
  const columnOf = (offset: number): number => offset - text.lastIndexOf('\n', offset);
  // The pattern for `$id` starts after its sign.
  const hasSign = text[keyStart - 1] === '$';
  return next < text.length && columnOf(next) > columnOf(keyStart) - Number(hasSign);
}

export function readMentions(root: SchemaNode, kind: keyof Mentions): string[] {
  const values: (string | undefined)[] = [];
  if (kind === 'refs') for (const ref of possibleRefsIn(root)) values.push(ref.value as string);
  else forEachSubschema(root, (schema) => values.push(declaredId({ value: schema })));
  return present(values)
    .map((value) => splitFragment(value)[0])
    .filter((address) => address !== '');
}

/** What a `$ref` must share with the path or the `$id` that it reaches, whichever way it is resolved. */
export function lastName(address: string): string {
  // All endings go, as `order.schema` reaches `order.schema.json`.
  return withoutExtensions(lastSegment(address)).toLowerCase();
}

function lastSegment(address: string): string {
  const decoded = percentDecode(address).replace(/\/+$/, '');
  return decoded.slice(Math.max(decoded.lastIndexOf('/'), decoded.lastIndexOf(':'), decoded.lastIndexOf('\\')) + 1);
}
