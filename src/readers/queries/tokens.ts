import { lazy } from '../../support/collections.js';
import type { Excerpt } from './passage.js';
import { HOLE, Passage } from './passage.js';

export interface Token {
  readonly kind: 'word' | 'quoted' | 'string' | 'number' | 'symbol';
  /** Without quotes, and in lower case, because Spark finds a name whatever its case. */
  readonly text: string;
  /** For a string: its text in its own case. */
  readonly exact?: string;
  /** What may name a column though the parser sees no name: a hint after it, or its own text if in double quotes. */
  readonly aside?: string;
  readonly line: number;
}

export const LETTER = `[\\p{L}\\p{N}_${HOLE}]`;

const WORD = new RegExp(`${LETTER}+`, 'gu');

const HINT_WITH_COLUMNS = /^\/\*\+.*(repartition|rebalance|skew)/is;
const AROUND_HOLE = new RegExp(`[_-]?${HOLE}[_-]?`);
const TOKEN = [
  '(?<skipped>\\s+|--.*)',
  '(?<comment>/\\*)',
  `(?<string>r'[^']*'|r"[^"]*"|x?'[^'\\\\]*(?:\\\\[^][^'\\\\]*)*'|"[^"\\\\]*(?:\\\\[^][^"\\\\]*)*")`,
  '(?<quoted>(?:`[^`]*`)+)',
  `(?<number>(?:\\d+\\.?\\d*|(?<!${LETTER})\\.\\d+)(?:e[-+]?\\d+)?(?:bd|[dflsy])?(?!${LETTER}))`,
  `(?<word>${LETTER}+)`,
  // A quote that never closes takes the rest of the text, which then fails to parse.
  '(?<symbol><=>|[<>!=]=|<>|<<|[-=|]>|\\|\\||::|[\'"`][^]*|[^])',
].join('|');

/** Spark SQL as tokens, without its comments. */
export function tokenize(passage: Excerpt): Token[] {
  const tokens: Token[] = [];
  const pattern = new RegExp(`(?:${TOKEN})\\s*`, 'iuy');
  for (let match = pattern.exec(passage.text); match; match = pattern.exec(passage.text)) {
    const { skipped, comment, string, quoted, number, word, symbol = '' } = match.groups ?? {};
    if (skipped) continue;
    if (comment) {
      const end = endOfComment(passage.text, match.index);
      // Like a quote, a comment that never closes takes the rest of the text.
      if (end === undefined)
        tokens.push({ kind: 'symbol', text: passage.text.slice(match.index), line: passage.lineAt(match.index) });
      else if (tokens.length > 0 && HINT_WITH_COLUMNS.test(passage.text.slice(match.index, end)))
        tokens.push({ ...(tokens.pop() as Token), aside: passage.text.slice(match.index, end) });
      pattern.lastIndex = end ?? passage.text.length;
      continue;
    }
    const kind = quoted ? 'quoted' : number ? 'number' : word ? 'word' : 'symbol';
    const text = string?.replace(/^[rx]?.|.$|\\(?=['"\\])/gis, '') ?? quoted?.slice(1, -1).replaceAll('``', '`');
    const line = passage.lineAt(match.index);
    const token: Token = string
      ? stringToken(text ?? '', line)
      : { kind, text: (text ?? number ?? word ?? symbol).toLowerCase(), line };
    tokens.push(string && /^"\w+"$/.test(string) ? { ...token, aside: token.text } : token);
  }
  return tokens;
}

export function stringToken(exact: string, line: number): Token {
  return { kind: 'string', text: exact.toLowerCase(), exact, line };
}

/** The parts of a name that stands in a string, such as "sales.orders". */
export function nameTokens(name: string, line: number): Token[] {
  const parts = name.trim().match(/(?:`[^`]*`)+|[^.]+/g) ?? [''];
  return parts.map((part) => ({ kind: 'quoted', text: part.replace(/^`|`$/g, '').toLowerCase(), line }));
}

/** The tokens as text again, which has no comments. */
export function spelledOut(tokens: readonly Token[]): Excerpt {
  const spell = ({ kind, text, exact }: Token, index: number): string =>
    (kind === 'string' ? `'${exact}'` : text) + (text === '.' || tokens[index + 1]?.text === '.' ? '' : ' ');
  const passage = lazy(
    () =>
      new Passage(
        tokens.map((token, index) => ({ text: spell(token, index).replaceAll('\n', ' '), line: token.line })),
      ),
  );
  return { text: tokens.map(spell).join(''), lineAt: (offset) => passage().lineAt(offset) };
}

/** Each word of a text in lower case, with the offset at which it first stands. A parameter is no part of a word. */
export function wordsIn(text: string): Map<string, number> {
  const offsets = new Map<string, number>();
  for (const { 0: word, index } of text.toLowerCase().matchAll(WORD))
    for (const piece of word.includes(HOLE) ? piecesOf(word) : [word])
      if (piece !== '' && !offsets.has(piece)) offsets.set(piece, index);
  return offsets;
}

/** What stands around the parameters of a name. A separator beside one may come and go with it. */
export function piecesOf(name: string): string[] {
  return name.split(AROUND_HOLE);
}

/** The word by which a name is found in a text. */
export function lastWordOf(name: string): string {
  return [...wordsIn(name).keys()].at(-1) ?? '';
}

/** Spark's comments nest. */
function endOfComment(text: string, start: number): number | undefined {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  for (let depth = 0, mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return undefined;
}

export function isName(token: Token | undefined): token is Token {
  return token?.kind === 'word' || token?.kind === 'quoted';
}

/** A keyword or a symbol as itself. Any other token gives its kind in capitals, so that it passes for neither. */
export function syntaxOfToken(token: Token | undefined): string {
  return token?.kind === 'word' || token?.kind === 'symbol' ? token.text : (token?.kind.toUpperCase() ?? 'END');
}

/** The parts of a name such as `sales.orders`, if one starts at `start`. */
export function nameAt(tokens: readonly Token[], start: number): string[] {
  const parts: string[] = [];
  for (let index = start; isName(tokens[index]); index += 2) {
    parts.push((tokens[index] as Token).text);
    if (syntaxOfToken(tokens[index + 1]) !== '.') break;
  }
  return parts;
}

/** The positions from `start` on that are in no further brackets, up to the bracket that closes around them. */
export function* outerPositions(tokens: readonly Token[], start: number): Generator<number> {
  for (let index = start, depth = 0; index < tokens.length && depth >= 0; index++) {
    const syntax = syntaxOfToken(tokens[index]);
    if (depth === 0) yield index;
    depth += syntax === '(' ? 1 : syntax === ')' ? -1 : 0;
  }
}
