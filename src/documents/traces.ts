import { maxBy, unique } from '../collections.js';
import { withoutExtensions } from './file-names.js';
import { KEYWORDS, lastSegment } from './mentions.js';

// How else a file can spell a letter: percent-encoded, escaped, across an escaped line break, in UTF-16 or UTF-32.
const DISGUISES = ['%[2-7][0-9a-f]', String.raw`\\(u00|x|\r|$)`, String.raw`\x00`];

/**
 * Patterns for a `Search`. A file matches one if it refers to any of `referredTo`, or has any of `claimed` as an `$id`,
 * by last name. Other files may match too. A property test holds these and `scanMentions` against the parsers.
 */
export function tracesOf(referredTo: readonly string[], claimed: readonly string[]): string[] {
  return [...underKeyword(KEYWORDS.refs, referredTo), ...underKeyword(KEYWORDS.ids, claimed), ...DISGUISES];
}

/** A name like `1-0-0` stands in most files, so it counts only as the keyword's value. */
function underKeyword(keyword: string, addresses: readonly string[]): string[] {
  if (addresses.length === 0) return [];
  const word = unique(addresses.map(longestWord)).join('|').replaceAll('.', '\\.');
  // At a space, YAML may fold the value onto a line without the keyword.
  if (addresses.some((address) => /\s/.test(address))) return [word];
  const forms = [
    // $ref: "../order.json"
    String.raw`:\s*["']?(?:[^"#\\\n]|\\.)*?(?:${word})`,
    // $ref: >-     $ref: *alias
    String.raw`:\s*[>|*&!]`,
    // $ref:        "$ref" /* comment */
    String.raw`:?\s*(?:$|#|/[/*])`,
  ];
  return [String.raw`${keyword}["']?\s*(?:${forms.join('|')})`];
}

/** The longest stretch of the last name that needs no escape in a URL, in JSON or in YAML. */
function longestWord(address: string): string | undefined {
  return maxBy(withoutExtensions(lastSegment(address)).split(/[^\w.-]/), ({ length }) => length);
}
