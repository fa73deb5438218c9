import { LIMITS } from '../../../support/limits.js';
import { HOLE } from '../passage.js';
import type { Token } from '../tokens.js';
import { isName, nameAt, outerPositions, syntaxOfToken } from '../tokens.js';

/** Replaces `length` tokens. */
interface Rewrite {
  readonly length: number;
  readonly tokens: readonly Token[];
}

/** The place that a rewrite looks at. `at(0)` is the token there, `at(-1)` the one before. */
interface Cursor {
  readonly token: Token;
  readonly tokens: readonly Token[];
  readonly index: number;
  at(offset: number): string;
}

const BEFORE_OPERAND =
  /^(select|distinct|as|by|on|where|having|and|or|not|when|then|else|case|from|join|in|like|between|all|using|into|table|limit|set|with|interval|over|[,(.[=<>+*/%-]|[<>!=]=|<>|<=>|\|\||->)$/;
const AFTER_OPERAND = /^(as|from|is|in|and|or|then|else|end|asc|desc|END|[,)[=<>+*/%-]|[<>!=]=|<>)$/;
const RESERVED =
  /^(all|any|end|group|interval|left|limit|offset|order|right|some|table|top|values|window|array|map|struct|cast)$/;
const SPECIAL_FUNCTION =
  /^(any|ceil|convert|exists|floor|overlay|position|some|struct|substr|substring|trim|extract|map)$/;
const SPECIAL_ARGUMENT = /^(as|from|in|placing|select|with|values)$/;
const AFTER_TABLE = /^(as|on|using|where|group|having|order|limit|union|join|left|right|full|inner|cross|lateral)$/;
const UNIT = /^(year|month|week|day|hour|minute|second|millisecond|microsecond)s?$/;

function replace({ token }: Cursor, length: number, ...words: string[]): Rewrite {
  return {
    length,
    tokens: words.map((text) => ({
      kind: /\w/.test(text) || text === HOLE ? 'word' : 'symbol',
      text,
      line: token.line,
    })),
  };
}

function quote({ token }: Cursor): Rewrite {
  return { length: 1, tokens: [{ ...token, kind: 'quoted' }] };
}

/** How far ahead the first of these words stands, outside further brackets. */
function distanceTo({ tokens, index }: Cursor, words: RegExp, from = 0): number | undefined {
  for (const position of outerPositions(tokens, index + from))
    if (words.test(syntaxOfToken(tokens[position]))) return position - index;
  return undefined;
}

function keywordAsName(cursor: Cursor): Rewrite | undefined {
  const { token, at } = cursor;
  if (token.kind !== 'word') return undefined;
  const isAlias = at(0) === 'outer' && at(1) === 'join' && !/^(left|right|full)$/.test(at(-1));
  if (isAlias || at(-1) === '.' || at(1) === '.') return quote(cursor);
  const isOperand = BEFORE_OPERAND.test(at(-1)) && at(-1) !== '*' && !(at(-1) === 'distinct' && at(-2) !== 'select');
  return isOperand && (at(0) === 'from' || RESERVED.test(at(0))) && (AFTER_OPERAND.test(at(1)) || at(0) === 'from')
    ? quote(cursor)
    : undefined;
}

/** The parser knows only the standard's form of these functions, and takes Spark's as any other call. */
function plainFunction(cursor: Cursor): Rewrite | undefined {
  const { at } = cursor;
  if (at(1) !== '(' || !SPECIAL_FUNCTION.test(at(0)) || /^(i?like|[=<>])$/.test(at(-1))) return undefined;
  const special = at(0) === 'exists' ? /^(select|with|values)$/ : SPECIAL_ARGUMENT;
  return at(2) !== '(' && distanceTo(cursor, special, 2) === undefined ? quote(cursor) : undefined;
}

function interval(cursor: Cursor): Rewrite | undefined {
  const { at } = cursor;
  const isAmount = (offset: number): boolean => /^(NUMBER|STRING)$/.test(at(offset)) || at(offset) === HOLE;
  let length = 1;
  while (at(0) === 'interval') {
    const amount = length + Number(/^[-+]$/.test(at(length)));
    if (!isAmount(amount) || (length > 1 && !UNIT.test(at(amount + 1)))) break;
    length = amount + (UNIT.test(at(amount + 1)) ? 2 : 1);
    if (at(length) === 'to') length += 2;
  }
  return length > 1 ? replace(cursor, length, 'null') : undefined;
}

function operator(cursor: Cursor): Rewrite | undefined {
  const { at } = cursor;
  if (at(0) === '!') return replace(cursor, 1, 'not');
  if (at(0) === '<<' || (at(0) === 'div' && !BEFORE_OPERAND.test(at(-1)) && !AFTER_OPERAND.test(at(1))))
    return replace(cursor, 1, '+');
  const length = at(0) === '>' && at(1) === '>' ? (at(2) === '>' ? 3 : 2) : 0;
  return length > 0 && /^(NUMBER|\()$/.test(at(length)) ? replace(cursor, length, '+') : undefined;
}

/** Words that change no name's meaning. */
function idleClause(cursor: Cursor): Rewrite | undefined {
  const { at } = cursor;
  if (at(0) === 'STRING' && at(-1) === 'STRING') return replace(cursor, 1);
  if (/^(ignore|respect)$/.test(at(0)) && at(1) === 'nulls') return replace(cursor, 2);
  if (at(0) === 'with' && at(1) === 'schema' && at(2) === 'evolution') return replace(cursor, 3);
  // After a complete value, a parameter or a macro stands for a whole clause.
  if (at(0) === HOLE && !BEFORE_OPERAND.test(at(-1)) && at(1) !== '.') return replace(cursor, 1);
  const isDirectory = at(0) === 'insert' && [at(2), at(3)].includes('directory');
  const length = isDirectory ? distanceTo(cursor, /^(select|with)$/) : undefined;
  return length === undefined ? undefined : replace(cursor, length);
}

/** All four clauses resolve their names as `ORDER BY` does, and the parser takes the others only in some places. */
function ordering(cursor: Cursor): Rewrite | undefined {
  const { at, tokens, index } = cursor;
  if (at(1) !== 'by' || !/^(sort|distribute|cluster)$/.test(at(0))) return undefined;
  for (let before = index - 1, depth = 0; before > 0 && depth >= 0; before--) {
    const syntax = syntaxOfToken(tokens[before]);
    depth += syntax === ')' ? 1 : syntax === '(' ? -1 : 0;
    if (depth === 0 && syntax === 'select') break;
    if (depth === 0 && /^(order|sort|distribute|cluster)$/.test(syntax) && syntaxOfToken(tokens[before + 1]) === 'by')
      return replace(cursor, 2, ',');
  }
  return replace(cursor, 2, 'order', 'by');
}

function wholeTable(cursor: Cursor): Rewrite | undefined {
  const { at } = cursor;
  // A macro or a parameter may stand for a whole query.
  if (at(0) === HOLE && at(-2) === 'as' && at(-1) === '(' && at(1) === ')')
    return replace(cursor, 1, 'select', '*', 'from', HOLE);
  const isInserted = at(-cursor.index) === 'insert' && !/^(into|overwrite)$/.test(at(-1));
  return at(0) === 'table' && (isInserted || /^(END|\(|union|all)$/.test(at(-1)))
    ? replace(cursor, 1, 'select', '*', 'from')
    : undefined;
}

/** The parser refuses Spark's way to write a struct's type. A cast uses all of its value, whatever the type. */
function complexType(cursor: Cursor): Rewrite | undefined {
  const { at } = cursor;
  if (at(1) !== '<' || !/^(struct|array|map)$/.test(at(0)) || !/^(as|::)$/.test(at(-1))) return undefined;
  let length = 2;
  for (let depth = 1; depth > 0 && at(length) !== 'END'; length++)
    depth += at(length) === '<' ? 1 : at(length) === '>' ? -1 : 0;
  return replace(cursor, length, 'string');
}

/** In `DISTINCT(t.*)` the brackets mean nothing. */
function bracketedStar({ at, tokens, index }: Cursor): Rewrite | undefined {
  return at(0) === '(' && at(-1) === 'distinct' && at(2) === '.' && at(3) === '*' && at(4) === ')'
    ? { length: 5, tokens: tokens.slice(index + 1, index + 4) }
    : undefined;
}

/** The parser takes only plain names after `* EXCEPT`, so of `a.b` the `a` stays, marked by a dot. */
function nestedException({ token, tokens, index, at }: Cursor): Rewrite | undefined {
  if (at(1) !== '.' || !/^[(,]$/.test(at(-1))) return undefined;
  let open = index;
  while (index - open < LIMITS.nesting && (isName(tokens[open]) || /^[.,]$/.test(syntaxOfToken(tokens[open])))) open--;
  if (at(open - index - 1) !== 'except' || at(open - index - 2) !== '*') return undefined;
  const parts = nameAt(tokens, index);
  return { length: parts.length * 2 - 1, tokens: [{ ...token, kind: 'quoted', text: parts.join('.') }] };
}

/** `:name` is a value that comes at run time, unlike the colon of `column:path`. */
function marker({ at, token, tokens, index }: Cursor): Rewrite | undefined {
  const isMarker = at(0) === ':' && BEFORE_OPERAND.test(at(-1)) && isName(tokens[index + 1]);
  return isMarker ? { length: 2, tokens: [{ kind: 'word', text: 'null', line: token.line }] } : undefined;
}

/** The parser keeps the keys of `column:a.b` only as text, so they must not be quoted. */
function jsonPath({ at, tokens, index }: Cursor): Rewrite | undefined {
  const length = at(0) === ':' ? nameAt(tokens, index + 1).length * 2 : 0;
  return length > 0 ? { length, tokens: tokens.slice(index, index + length) } : undefined;
}

function stream(cursor: Cursor): Rewrite | undefined {
  const { at, tokens, index } = cursor;
  const isKeyword = at(0) === 'stream' && /^(from|join|using)$/.test(at(-1)) && isName(tokens[index + 1]);
  return isKeyword && !AFTER_TABLE.test(at(1)) ? replace(cursor, 1) : undefined;
}

/** The parser takes only a plain call for an aggregate of `PIVOT`, so they all become the arguments of one. */
function pivotAggregates(cursor: Cursor): Rewrite | undefined {
  const { at, token, tokens, index } = cursor;
  const end = at(-1) === 'pivot' && at(0) === '(' ? distanceTo(cursor, /^for$/, 1) : undefined;
  if (end === undefined) return undefined;
  const outer = new Set(outerPositions(tokens, index + 1));
  const isAlias = (offset: number): boolean =>
    outer.has(index + offset) &&
    (at(offset) === 'as' || (isName(tokens[index + offset]) && /^(as|\))$/.test(at(offset - 1))));
  const aggregates = tokens.slice(index + 1, index + end).filter((_token, offset) => !isAlias(offset + 1));
  return {
    length: end,
    tokens: [
      token,
      ...replace(cursor, 0, 'aggregates', '(').tokens,
      ...simplified(aggregates),
      ...replace(cursor, 0, ')').tokens,
    ],
  };
}

const REWRITES = [
  marker,
  jsonPath,
  stream,
  pivotAggregates,
  nestedException,
  idleClause,
  interval,
  complexType,
  bracketedStar,
  keywordAsName,
  plainFunction,
  operator,
  ordering,
  wholeTable,
];

/** Half of a query's tokens are these, and no rewrite starts at one. */
const INERT = new Set([',', ')', '.', '=', 'NUMBER']);

function findRewrite(cursor: Cursor): Rewrite | undefined {
  if (INERT.has(cursor.at(0))) return undefined;
  for (const attempt of REWRITES) {
    const rewrite = attempt(cursor);
    if (rewrite) return rewrite;
  }
  return undefined;
}

/** The same statement, as far as its names go, without the forms of Spark SQL that the parser refuses. */
export function simplified(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  const syntax = tokens.map(syntaxOfToken);
  let index = 0;
  const at = (offset: number): string => syntax[index + offset] ?? 'END';
  while (index < tokens.length) {
    const token = tokens[index] as Token;
    const rewrite = findRewrite({ token, tokens, index, at });
    if (rewrite) result.push(...rewrite.tokens);
    else result.push(token);
    index += rewrite?.length ?? 1;
  }
  return result;
}
