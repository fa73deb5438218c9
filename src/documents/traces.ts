import { maxBy, unique } from '../collections.js';
import { withoutExtensions } from './file-names.js';
import { lastSegment } from './mentions.js';

// How else a file can spell a letter: percent-encoded, escaped, across an escaped line break, in UTF-16 or UTF-32.
const DISGUISES = ['%[2-7][0-9a-f]', String.raw`\\(u00|x|\r|$)`, String.raw`\x00`];

/**
 * Patterns for a `Search`. A file matches one if it refers to any of `referredTo`, or has any of `claimed` as an `$id`,
 * by last name. Many other files may match too.
 */
export function tracesOf(referredTo: readonly string[], claimed: readonly string[]): string[] {
  // Git is quickest with one pattern for the words, and one for each disguise.
  return [anyWordOf(referredTo), ...(claimed.length > 0 ? [claimPattern(anyWordOf(claimed))] : []), ...DISGUISES];
}

/** The word alone would match each of the many files that refer to it. */
function claimPattern(word: string): string {
  const onThisLine = String.raw`["']?(?:[^"\\\n]|\\.)*?(?:${word})`;
  const elsewhere = String.raw`(?<=\$id)["']?\s*:?\s*(?:$|#|/[/*])`;
  return String.raw`id(?:["']?\s*:\s*(?:[>|*&!]|${onThisLine})|${elsewhere})`;
}

/** Of each last name, the longest stretch that needs no escape in a URL, in JSON or in YAML. */
function anyWordOf(addresses: readonly string[]): string {
  const stretches = addresses.map((address) => withoutExtensions(lastSegment(address)).split(/[^\w.-]/));
  const words = unique(stretches.map((all) => maxBy(all, ({ length }) => length)));
  return words.join('|').replaceAll('.', '\\.');
}
