import { maxBy, unique } from '../collections.js';
import { withoutExtensions } from './file-names.js';
import { lastSegment } from './mentions.js';

// How else a file can spell a letter: percent-encoded, escaped, across an escaped line break, in UTF-16 or UTF-32.
const DISGUISES = ['%[2-7][0-9a-f]', String.raw`\\(u00|x|\r|$)`, String.raw`\x00`];

/**
 * Patterns for a `Search`. A file matches one if it refers to any of `referredTo`, or has any of `claimed` as an `$id`,
 * by last name. Other files may match too.
 */
export function tracesOf(referredTo: readonly string[], claimed: readonly string[]): string[] {
  return [...underKeyword(String.raw`\$(?:dynamic)?ref`, referredTo), ...underKeyword('id', claimed), ...DISGUISES];
}

/** A name like `1-0-0` stands in most files, so it counts only as the keyword's value. */
function underKeyword(keyword: string, addresses: readonly string[]): string[] {
  if (addresses.length === 0) return [];
  const word = unique(addresses.map(longestWord)).join('|').replaceAll('.', '\\.');
  // At a space, YAML may fold the value onto a line without the keyword.
  if (addresses.some((address) => /\s/.test(address))) return [word];
  const onThisLine = String.raw`["']?(?:[^"#\\\n]|\\.)*?(?:${word})`;
  const blockOrAlias = '[>|*&!]';
  // A bare `id:` that ends its line is a property in YAML.
  const onLaterLine = String.raw`(?<=ref|\$id)["']?\s*:?\s*(?:$|#|/[/*])`;
  return [String.raw`${keyword}(?:["']?\s*:\s*(?:${blockOrAlias}|${onThisLine})|${onLaterLine})`];
}

/** The longest stretch of the last name that needs no escape in a URL, in JSON or in YAML. */
function longestWord(address: string): string | undefined {
  return maxBy(withoutExtensions(lastSegment(address)).split(/[^\w.-]/), ({ length }) => length);
}
