import { DriftError } from '../support/errors.js';
import libraries from '../support/libraries.cjs';
import { code, shorten } from '../support/wording.js';
import { CleanJson } from './clean-json.js';
import type { Json, Parsed } from './json.js';
import { TreeBuilder } from './tree-builder.js';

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
 * so it reads clean files, and the other is kept for what that cannot answer.
 */
export function parseJson(text: string): Parsed {
  return CleanJson.read(text, () => parseWithPositions(text)) ?? parseWithPositions(text);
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
