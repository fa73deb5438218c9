import { groupBy, NONE, unique } from '../../support/collections.js';
import { HOLE, Passage } from './passage.js';
import type { Token } from './tokens.js';
import { nameAt, outerPositions, syntaxOfToken, tokenize } from './tokens.js';

/** A view, a model, or a table that a query fills. */
export interface Creation {
  readonly name: readonly string[];
  /** The names that it gives to the query's columns, if it lists any. */
  readonly columns: readonly string[];
  readonly isTemporary: boolean;
}

export interface Statement {
  /** For a statement that creates something, only its query. */
  readonly tokens: readonly Token[];
  readonly creates: Creation | undefined;
  /** What the last `USE` chose. */
  readonly database: readonly string[];
  /** The statement before it that created something. */
  readonly earlier: Statement | undefined;
}

const WITHOUT_QUERY =
  /^(add|alter|cache|comment|create|desc|describe|drop|grant|msck|refresh|replace|reset|revoke|set|show|truncate|uncache|use|vacuum)$/;
const QUERY_START = /^(select|with|from|values|table|\()$/;
/** `${name}` and `{name}`, and as Databricks also writes them, `$name` and `{{ name }}`. */
const PARAMETER = /\{\{[^{}]*\}\}|\$?\{(?:hive(?:var|conf):)?([\w.:-]+)\}|(?<=^|[\s(,])\$([a-z_]\w*)/gi;
const SETTING =
  /^[ \t]*(?:set[ \t]+(?:hive(?:var|conf):)?([\w.]+)[ \t]*=([^;]{0,5000})|create widget \w+ (\w+) default ["']([^"'\n]*))/gim;

/** The statements that may read a table, in order. Those that only define or look after one are left out. */
export function splitStatements(passages: readonly Passage[]): Statement[] {
  const statements: Statement[] = [];
  let database: readonly string[] = NONE;
  let earlier: Statement | undefined;
  for (const tokens of withParameters(passages).flatMap((passage) => split(withIdentifiers(tokenize(passage))))) {
    const [first, second] = tokens.slice(0, 2).map(syntaxOfToken);
    if (first === 'use' && second !== 'catalog')
      database = nameAt(tokens, /^(schema|database|namespace)$/.test(second ?? '') ? 2 : 1);
    const start = queryStart(tokens);
    if (start === undefined) continue;
    const statement = { tokens: tokens.slice(start), creates: creationIn(tokens.slice(0, start)), database, earlier };
    statements.push(statement);
    if (statement.creates) earlier = statement;
  }
  return statements;
}

/** Fills in each `${name}` to which the file itself gives one value. */
function withParameters(passages: readonly Passage[]): Passage[] {
  const settings = passages.flatMap(({ text }) => [...text.matchAll(SETTING)]);
  const byName = groupBy(settings, ([, name, , widget]) => name ?? widget);
  const filledIn = (_whole: string, braced?: string, bare?: string): string => {
    const values = unique(
      byName
        .get(braced ?? bare)
        ?.map(([, , value, , preset]) => (value ?? preset ?? '').replace(/--.*/g, '').replace(/\s+/g, ' ').trim()) ??
        NONE,
    );
    return (values.length === 1 && values[0]?.replace(PARAMETER, HOLE)) || HOLE;
  };
  return passages.map((passage) => passage.edited((text) => text.replace(PARAMETER, filledIn)));
}

/** `IDENTIFIER('a.b')` is the name `a.b`. With any other argument it is a parameter. */
function withIdentifiers(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    if (syntaxOfToken(token) !== 'identifier' || syntaxOfToken(tokens[index + 1]) !== '(') {
      result.push(token);
      continue;
    }
    const end = [...outerPositions(tokens, index + 2)].at(-1) ?? index;
    const argument = end === index + 3 ? tokens[index + 2] : undefined;
    result.push(
      ...tokenize(new Passage([{ text: argument?.kind === 'string' ? argument.text : HOLE, line: token.line }])),
    );
    index = end;
  }
  return result;
}

function split(tokens: readonly Token[]): Token[][] {
  const statements: Token[][] = [[]];
  for (const token of tokens) {
    if (syntaxOfToken(token) === ';') statements.push([]);
    // A macro or a parameter before a statement is no part of it.
    else if (token.text !== HOLE || statements.at(-1)?.length) statements.at(-1)?.push(token);
  }
  return statements.filter((statement) => statement.length > 0);
}

/** What comes before the query of a `CREATE` takes many forms that the parser does not know, and reads nothing. */
function queryStart(tokens: readonly Token[]): number | undefined {
  const syntaxAt = (index: number): string => syntaxOfToken(tokens[index]);
  if (syntaxAt(0) !== 'explain' && !WITHOUT_QUERY.test(syntaxAt(0))) return 0;
  for (const index of outerPositions(tokens, 1)) {
    if (syntaxAt(index) === 'select' || (syntaxAt(index - 1) === 'as' && QUERY_START.test(syntaxAt(index))))
      return index;
    if (syntaxAt(index) === 'with' && syntaxAt(index + 2) === 'as') return index;
  }
  // A query that does not stand where one belongs cannot be parsed, and is still searched for words.
  return tokens.some((token) => syntaxOfToken(token) === 'select') && syntaxAt(0) !== 'grant' ? 0 : undefined;
}

function creationIn(head: readonly Token[]): Creation | undefined {
  const words = head.map(syntaxOfToken);
  const noun = words.findIndex((word) => word === 'view' || word === 'table');
  const start = noun + (words[noun + 1] === 'if' ? 4 : 1);
  const name = noun === -1 ? NONE : nameAt(head, start);
  if (name.length === 0) return undefined;
  const open = start + name.length * 2 - 1;
  const listed = words[open] === '(' ? [...outerPositions(head, open + 1)] : NONE;
  const columns = listed
    .filter((index) => index === open + 1 || words[index - 1] === ',')
    .map((index) => head[index]?.text ?? '');
  const before = words.slice(0, noun);
  const isTemporary = before.some((word) => /^(temp|temporary|cache)$/.test(word)) && !before.includes('global');
  // The list of a table may also hold types and constraints.
  return { name, columns: words[noun] === 'view' ? columns : NONE, isTemporary };
}
