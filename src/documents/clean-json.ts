import { NONE } from '../collections.js';
import { LIMITS } from '../limits.js';
import { lineAtOffset } from './decode.js';
import { isContainer, isObject, type Json, type JsonPath, type Parsed } from './json.js';

const QUOTE = 34;
const SPACE = 32;
const BACKSLASH = 92;
const LONG_NUMBER = /[:,[]\s*-?(?:[\d.]{16}|[\d.]+[eE])/;
// Quicker to rule out, as it does not stop at each indent.
const LONG_DIGITS = /\d(?:[\d.]{14}|\.?[eE])/;
// Each answer by counting walks the file; past a few, one parse with positions is cheaper.
const MAX_COUNTED_LINES = 4;

/** What JSON.parse made of a text in which every `":` ends a key, so that the nth of them is the nth key. */
export class CleanJson implements Parsed {
  readonly repeatedKeys = NONE;
  private detailed: Parsed | undefined;
  private hasLongNumbers: boolean | undefined;
  private countedLines = 0;

  private constructor(
    readonly value: Json,
    readonly text: string,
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
    this.hasLongNumbers ??= LONG_DIGITS.test(this.text) && LONG_NUMBER.test(this.text);
    return this.hasLongNumbers ? this.inDetail().digitsAt(path) : undefined;
  }

  private inDetail(): Parsed {
    this.detailed ??= this.parseInDetail();
    return this.detailed;
  }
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
  for (let colon = text.indexOf(':'); colon !== -1; colon = text.indexOf(':', colon + 1)) {
    let before = colon - 1;
    while (text.charCodeAt(before) <= SPACE) before--;
    if (text.charCodeAt(before) === QUOTE && !isEscaped(text, before) && seen++ === ordinal) return before;
  }
  return -1;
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
    const members: [string, Json][] = Object.entries(parent);
    if (hasKeys && /^\d/.test(members[0]?.[0] ?? '')) return undefined;
    for (const [key, member] of members) {
      ordinal += Number(hasKeys);
      value = member;
      if (key === step) break;
      ordinal += countKeys(member, 1);
    }
  }
  return isObject(parent) ? ordinal : undefined;
}
