import { lazy, NONE } from '../collections.js';
import { DriftError } from '../errors.js';
import libraries from '../libraries.cjs';
import { LIMITS } from '../limits.js';
import { code, shorten } from '../wording.js';
import { isContainer, type Json, type Parsed } from './json.js';
import { TreeBuilder } from './tree-builder.js';

const MAY_LOSE_DIGITS = /[\d.]{16}|\d[eE][-+]?\d/;
const QUOTE = 34;
const SPACE = 32;

const PROBLEMS: Readonly<Record<string, string>> = {
  PropertyNameExpected: 'expected a key in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected a colon',
  CommaExpected: 'expected a comma',
  CloseBraceExpected: 'expected a closing brace',
  CloseBracketExpected: 'expected a closing bracket',
  EndOfFileExpected: 'expected the end of the file',
  UnexpectedEndOfComment: 'a comment is not closed',
  UnexpectedEndOfString: 'a string is not closed',
  UnexpectedEndOfNumber: 'a number is incomplete',
  InvalidUnicode: 'a string has a bad unicode escape',
  InvalidEscapeCharacter: 'a string has a bad escape',
  InvalidCharacter: 'a string has a raw tab or control character',
};

/**
 * JSON with comments and trailing commas. JSON.parse is some ten times faster than a parser with positions,
 * so it reads clean files, and positions are worked out only for a file that is asked for one.
 */
export function parseJson(text: string): Parsed {
  const value = parseClean(text);
  if (value === undefined) return parseWithPositions(text);
  const detailed = lazy(() => parseWithPositions(text));
  const mayLoseDigits = lazy(() => MAY_LOSE_DIGITS.test(text));
  return {
    value,
    repeatedKeys: NONE,
    lineAt: (path) => detailed().lineAt(path),
    keysAt: (path) => detailed().keysAt(path),
    digitsAt: (path) => (mayLoseDigits() ? detailed().digitsAt(path) : undefined),
  };
}

function parseClean(text: string): Json | undefined {
  try {
    const value = JSON.parse(text) as Json;
    // JSON.parse drops duplicate keys silently; the counts then differ.
    return countKeys(value, 1) === countKeyEnds(text) ? value : undefined;
  } catch {
    return undefined;
  }
}

function countKeys(value: Json | undefined, depth: number): number {
  if (!isContainer(value)) return 0;
  if (depth > LIMITS.nesting) return Number.NaN;
  let count = 0;
  if (Array.isArray(value)) for (const item of value) count += countKeys(item, depth + 1);
  else for (const key in value) count += 1 + countKeys(value[key], depth + 1);
  return count;
}

function countKeyEnds(text: string): number {
  let count = 0;
  for (let colon = text.indexOf(':'); colon !== -1; colon = text.indexOf(':', colon + 1)) {
    let before = colon - 1;
    while (text.charCodeAt(before) <= SPACE) before--;
    if (text.charCodeAt(before) === QUOTE) count++;
  }
  return count;
}

function parseWithPositions(text: string): Parsed {
  const { visit, printParseErrorCode } = libraries.jsonc();
  const tree = new TreeBuilder();
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, row) => tree.open({}, row + 1),
      onArrayBegin: (_offset, _length, row) => tree.open([], row + 1),
      onObjectEnd: () => tree.close(),
      onArrayEnd: () => tree.close(),
      onObjectProperty: (name, _offset, _length, row) => tree.key(name, row + 1),
      onLiteralValue: (value: Json, offset, length, row) =>
        tree.value(value, row + 1, typeof value === 'number' ? text.slice(offset, offset + length) : undefined),
      onError: (error, offset, length, row) => {
        const problem = PROBLEMS[printParseErrorCode(error)] ?? 'unexpected text';
        const found = length === 0 ? 'the end of the file' : code(shorten(text.slice(offset, offset + length), 40));
        throw new DriftError(`invalid JSON: ${problem} at ${found}`, { line: row + 1 });
      },
    },
    { allowTrailingComma: true },
  );
  return tree.finish();
}
