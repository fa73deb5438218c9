import { NONE } from '../../../support/collections.js';
import { DriftError } from '../../../support/errors.js';
import { LIMITS } from '../../../support/limits.js';
import { formatCount } from '../../../support/wording.js';
import type { QueryParameters } from '../parameters.js';
import { type Excerpt, HOLE, Passage } from '../passage.js';
import type { Creation, Plan, Session } from '../plan.js';
import type { Token } from '../tokens.js';
import { isName, nameAt, outerPositions, spelledOut, stringToken, syntaxOfToken, tokenize } from '../tokens.js';
import { parseQuery } from './parse.js';

const WITHOUT_QUERY =
  /^(add|alter|analyze|cache|comment|create|desc|describe|drop|explain|grant|msck|optimize|refresh|replace|reset|restore|revoke|set|show|truncate|uncache|use|vacuum)$/;
/** Only these can pass on a whole table without a query, as `CREATE TABLE a LIKE b` does. */
const MAY_COPY = /^(cache|create|replace|set)$/;
const QUERY_START = /^(select|with|from|values|table|\()$/;
const BEFORE_NAME = /^(\.|from|join|as|by|on|where|having)$/;
/** After these, a parameter stands for a value or for a table, and not for a column. */
const BEFORE_VALUE =
  /^(limit|offset|between|like|rlike|interval|date|timestamp|of|from|join|into|table|using|update|overwrite|[=<>+/%-]|[<>!=]=|<>|<=>)$/;

/** Adds a plan for each query of some SQL, and a region for each other statement. Gives the plans. */
export function readSql(passage: Passage, session: Session, others: Partial<Plan> = {}): Plan[] {
  const { parameters } = session;
  if (passage.text.split(';', LIMITS.statementsPerFile + 2).length > LIMITS.statementsPerFile + 1)
    throw new DriftError(`it has more than the limit of ${formatCount(LIMITS.statementsPerFile)} statements`);
  const statements = split(withIdentifiers(tokenize(passage.edited((text) => parameters.fillIn(text))), parameters));
  return statements.flatMap((all) => {
    const start = queryStart(all);
    if (start === undefined) {
      readCommand(all, session);
      return [];
    }
    const tokens = all.slice(start);
    return session.add({
      line: tokens[0]?.line ?? 1,
      query: () => parseQuery(tokens, session.parse),
      text: spelledOut(tokens),
      creates: creationIn(all.slice(0, start)),
      gap: gapIn(tokens),
      asides: asidesIn(tokens),
      ...others,
    });
  });
}

/** In Spark `"a"` is a string, and in Trino or Athena a name. One that stands where only a name makes sense tells which. */
function asidesIn(tokens: readonly Token[]): Excerpt | undefined {
  const quotesNames = tokens.some(
    ({ kind, aside }, index) => aside && kind === 'string' && BEFORE_NAME.test(syntaxOfToken(tokens[index - 1])),
  );
  const asides = tokens
    .filter(({ kind, aside }) => aside && (kind !== 'string' || quotesNames))
    .map(({ aside = '', line }) => ({ text: ` ${aside.replaceAll('\n', ' ')} `, line }));
  return asides.length > 0 ? new Passage(asides) : undefined;
}

/** Why SQL may use a column that it does not name. */
export function gapIn(tokens: readonly Token[]): string | undefined {
  const at = (index: number): string => syntaxOfToken(tokens[index]);
  const isOpen = (token: Token, index: number): boolean => {
    if (!isName(token) || !token.text.includes(HOLE)) return false;
    let first = index;
    while (at(first - 1) === '.') first -= 2;
    const isListed = at(first - 1) === '(' && at(first - 2) === 'in';
    const isUpperBound = at(first - 1) === 'and' && at(first - 3) === 'between';
    return !isListed && !isUpperBound && !BEFORE_VALUE.test(at(first - 1));
  };
  const isPattern = ({ kind, text }: Token, index: number): boolean =>
    kind === 'quoted' && /\.[*+]/.test(text) && !text.includes('/') && at(index - 1) !== 'as';
  if (tokens.some(isPattern)) return 'a name in it is a regular expression';
  return tokens.some(isOpen) ? 'a part of it comes from a parameter or a macro' : undefined;
}

/** A statement that has no query may still name a column, or copy a table. */
function readCommand(tokens: readonly Token[], session: Session): void {
  const words = tokens.map(syntaxOfToken);
  const [verb = '', second = ''] = words;
  if (verb === 'use' && second !== 'catalog')
    session.database = nameAt(tokens, /^(schema|database|namespace)$/.test(second) ? 2 : 1);
  const sentence = words.slice(0, 20).join(' ');
  const setting = /^set (?:hive\w+ : )?(.+?) =/.exec(sentence)?.[1]?.replaceAll(' ', '');
  if (second === 'widget' || (setting !== undefined && session.parameters.isFilledIn(setting))) return;
  // To define a column is not to read it.
  const isConstrained = /\b(check|generated|using columns|index \S+ on|index on)\b/.test(words.join(' '));
  if (
    !isConstrained &&
    /^(alter table .*\b(add|drop|change|alter|rename|replace) columns?\b|comment on)/.test(sentence)
  )
    return;
  const created = verb === 'create' && !isConstrained ? creationIn(tokens) : undefined;
  const noun = words.findIndex(isTableOrView);
  const kept = created ? tokens.slice(noun + (words[noun + 1] === 'if' ? 3 : 0) + created.name.length * 2) : tokens;
  // A table's own columns and comments say nothing of other tables.
  const isPlainDefinition =
    created && words[noun] === 'table' && !words.some((word) => /^(like|clone|options|stream)$/.test(word));
  if (isPlainDefinition && !words.includes('location')) return;
  session.regions.push({
    reason: 'it is a statement without a query',
    text: spelledOut(created ? withoutOwnStrings(kept, created.name) : kept),
    kind: isPlainDefinition || verb === 'set' ? 'text' : 'sql',
    namesColumns: !MAY_COPY.test(verb) || isConstrained,
  });
  if (created && !isPlainDefinition) session.defines.push(created.name);
}

/** A table's comments and its own path say nothing of other tables, but `/sales/orders` for `mart.orders` may be `sales.orders`. */
function withoutOwnStrings(tokens: readonly Token[], name: readonly string[]): Token[] {
  return tokens.flatMap((token, index) => {
    if (token.kind !== 'string') return token;
    if (syntaxOfToken(tokens[index - 1]) === 'comment') return [];
    const [last, folder] = token.text
      .split('/')
      .filter(Boolean)
      .map((step) => step.replace(/\.(db|csv|json|parquet|orc|avro|delta)$/, ''))
      .reverse();
    if (last !== name.at(-1)) return token;
    return folder && name.length > 1 && folder !== name.at(-2) ? stringToken(`${folder}.${last}`, token.line) : [];
  });
}

/** `IDENTIFIER('a.' || :b)` is the name that its strings and parameters spell. */
function withIdentifiers(tokens: readonly Token[], parameters: QueryParameters): Token[] {
  const result: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    if (syntaxOfToken(token) !== 'identifier' || syntaxOfToken(tokens[index + 1]) !== '(') {
      result.push(token);
      continue;
    }
    const end = [...outerPositions(tokens, index + 2)].at(-1) ?? index;
    const pieces = tokens.slice(index + 2, end).map(({ kind, text }) => {
      if (kind === 'symbol') return '';
      return kind === 'string' ? text : (parameters.valueOf(text) ?? HOLE);
    });
    result.push(...tokenize({ text: pieces.join('') || HOLE, lineAt: () => token.line }));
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
  if (!WITHOUT_QUERY.test(syntaxAt(0))) return 0;
  if (/^(grant|revoke)$/.test(syntaxAt(0))) return undefined;
  for (const index of outerPositions(tokens, 1)) {
    if (syntaxAt(index) === 'select' || (syntaxAt(index - 1) === 'as' && QUERY_START.test(syntaxAt(index))))
      return index;
    if (syntaxAt(index) === 'with' && syntaxAt(index + 2) === 'as') return index;
  }
  // A query that does not stand where one belongs cannot be parsed, and is still searched for words.
  return tokens.some((token) => syntaxOfToken(token) === 'select') ? 0 : undefined;
}

function isTableOrView(word: string): boolean {
  return word === 'table' || word === 'view';
}

function creationIn(head: readonly Token[]): Creation | undefined {
  const words = head.map(syntaxOfToken);
  const noun = words.findIndex(isTableOrView);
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
  const isBound = words.join(' ').includes('with schema binding');
  // The list of a table may also hold types and constraints.
  return { name, columns: words[noun] === 'view' ? columns : NONE, isTemporary, isBound };
}
