import { groupBy, NONE, unique } from '../support/collections.js';
import { LIMITS } from '../support/limits.js';
import { lineAtOffset } from './decode.js';
import {
  childOf,
  isContainer,
  isObject,
  type Json,
  type JsonObject,
  type JsonPath,
  mayBeReordered,
  type Parsed,
} from './json.js';

const QUOTE = 34;
const SPACE = 32;
const BACKSLASH = 92;
const [COMMA, COLON, BRACKET, BRACE] = [44, 58, 91, 123];
const LONG_NUMBER = /[:,[]\s*(-?(?:[\d.]+[eE][-+]?\d+|[\d.]{16,}))/g;
// Quicker to rule out, as it does not stop at each indent.
const LONG_DIGITS = /\d(?:[\d.]{14}|\.?[eE])/;
// Each answer by counting walks the file; past a few, one parse with positions is cheaper.
const MAX_COUNTED_LINES = 16;

/** What JSON.parse made of a text with no repeated key, so that the nth key of the text is the nth of the value. */
export class CleanJson implements Parsed {
  readonly repeatedKeys = NONE;
  private detailed: Parsed | undefined;
  private longNumbers: ReadonlyMap<number, readonly string[]> | undefined;
  private countedLines = 0;

  private constructor(
    readonly value: Json,
    private readonly text: string,
    private readonly parseInDetail: () => Parsed,
  ) {}

  static read(text: string, parseInDetail: () => Parsed): CleanJson | undefined {
    try {
      const value = JSON.parse(text) as Json;
      // JSON.parse drops duplicate keys silently; the counts then differ.
      const keys = countKeys(value, 1);
      return keys >= 0 && endOfKey(text, keys) === -1 ? new CleanJson(value, text, parseInDetail) : undefined;
    } catch {
      return undefined;
    }
  }

  lineAt(path: JsonPath): number {
    if (path.length === 0) return 1;
    const ordinal = ++this.countedLines > MAX_COUNTED_LINES ? undefined : ordinalOf(this.value, path);
    return ordinal === undefined ? this.inDetail().lineAt(path) : lineAtOffset(this.text, endOfKey(this.text, ordinal));
  }

  keysAt(path: JsonPath): string[] {
    return this.inDetail().keysAt(path);
  }

  digitsAt(path: JsonPath): string | undefined {
    this.longNumbers ??= longNumbersIn(this.text);
    if (this.longNumbers.size === 0) return undefined;
    const value = path.reduce(childOf, this.value) as number;
    const spellings = this.longNumbers.get(value);
    if (!spellings) return undefined;
    // A number that has no short spelling must have one of the long ones.
    return spellings.length === 1 && !hasShortSpelling(value) ? spellings[0] : this.inDetail().digitsAt(path);
  }

  private inDetail(): Parsed {
    this.detailed ??= this.parseInDetail();
    return this.detailed;
  }
}

/** Each way in which the text writes a number that a double may not hold exactly, by that double. */
function longNumbersIn(text: string): ReadonlyMap<number, readonly string[]> {
  const literals = LONG_DIGITS.test(text)
    ? Array.from(text.matchAll(LONG_NUMBER), ([, digits]) => digits as string)
    : NONE;
  return groupBy(unique(literals), Number);
}

function hasShortSpelling(value: number): boolean {
  return Math.abs(value) < 1e15;
}

/** NaN past the nesting limit. */
function countKeys(value: Json | undefined, depth: number): number {
  if (!isContainer(value)) return 0;
  if (depth > LIMITS.nesting) return Number.NaN;
  let count = 0;
  if (Array.isArray(value)) for (const item of value) count += countKeys(item, depth + 1);
  else for (const key in value) count += 1 + countKeys(value[key], depth + 1);
  return count;
}

/** The offset of the quote that closes the key with this ordinal, counting from 0; -1 when there are fewer. */
function endOfKey(text: string, ordinal: number): number {
  let seen = 0;
  let outsideStrings = 0;
  for (let colon = text.indexOf(':'); colon !== -1; colon = text.indexOf(':', colon + 1)) {
    let quote = colon - 1;
    while (text.charCodeAt(quote) <= SPACE) quote--;
    if (text.charCodeAt(quote) !== QUOTE || isEscaped(text, quote)) continue;
    const endsKey = !opensString(text, quote, outsideStrings);
    if (endsKey && seen++ === ordinal) return quote;
    outsideStrings = endsKey ? colon : quote;
  }
  return -1;
}

/** A string may start with a colon, as `"::1"` does. Only after white space or punctuation must quotes be counted. */
function opensString(text: string, quote: number, outsideStrings: number): boolean {
  const previous = text.charCodeAt(quote - 1);
  if (previous > SPACE && previous !== COMMA && previous !== COLON && previous !== BRACKET && previous !== BRACE)
    return false;
  let opens = true;
  for (let at = text.indexOf('"', outsideStrings); at < quote; at = text.indexOf('"', at + 1))
    if (!isEscaped(text, at)) opens = !opens;
  return opens;
}

/** Descriptions often quote JSON. */
function isEscaped(text: string, offset: number): boolean {
  let start = offset;
  while (text.charCodeAt(start - 1) === BACKSLASH) start--;
  return (offset - start) % 2 === 1;
}

/** How many keys stand before the one at `path`. Undefined for an item, and where JavaScript has reordered keys. */
function ordinalOf(root: Json, path: JsonPath): number | undefined {
  let ordinal = -1;
  let parent: Json | undefined;
  let value: Json | undefined = root;
  for (const step of path) {
    if (!isContainer(value)) return undefined;
    parent = value;
    const hasKeys = isObject(parent);
    const keys: string[] = Object.keys(parent);
    if (hasKeys && mayBeReordered(keys)) return undefined;
    for (const key of keys) {
      ordinal += Number(hasKeys);
      value = (parent as JsonObject)[key];
      if (key === step) break;
      ordinal += countKeys(value, 1);
    }
  }
  return isObject(parent) ? ordinal : undefined;
}
