import type { Passage } from './passage.js';
import { HOLE } from './passage.js';

export interface Token {
  readonly kind: 'word' | 'quoted' | 'string' | 'number' | 'symbol';
  /** Without quotes, and in lower case, because Spark finds a name whatever its case. */
  readonly text: string;
  readonly line: number;
}

export const LETTER = `[\\p{L}\\p{N}_${HOLE}]`;

const WORD = new RegExp(`${LETTER}+`, 'gu');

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
export function tokenize(passage: Passage): Token[] {
  const tokens: Token[] = [];
  const pattern = new RegExp(TOKEN, 'iuy');
  for (let match = pattern.exec(passage.text); match; match = pattern.exec(passage.text)) {
    const { skipped, comment, string, quoted, number, word } = match.groups ?? {};
    if (skipped) continue;
    if (comment) {
      const end = endOfComment(passage.text, match.index);
      // Like a quote, a comment that never closes takes the rest of the text.
      if (end === undefined)
        tokens.push({ kind: 'symbol', text: passage.text.slice(match.index), line: passage.lineAt(match.index) });
      pattern.lastIndex = end ?? passage.text.length;
      continue;
    }
    const kind = string ? 'string' : quoted ? 'quoted' : number ? 'number' : word ? 'word' : 'symbol';
    const text = string?.replace(/^[rx]?.|.$|\\(?=['"\\])/gis, '') ?? quoted?.slice(1, -1).replaceAll('``', '`');
    tokens.push({ kind, text: (text ?? match[0]).toLowerCase(), line: passage.lineAt(match.index) });
  }
  return tokens;
}

/** The words of a text that is not understood, in lower case. */
export function wordsOf(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? [];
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
