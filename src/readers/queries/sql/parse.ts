import { DriftError } from '../../../support/errors.js';
import { LIMITS } from '../../../support/limits.js';
import { formatCount } from '../../../support/wording.js';
import type { Query, SelectItem } from '../query.js';
import type { Token } from '../tokens.js';
import { StatementTranslator } from './clauses.js';
import { list } from './expressions.js';
import { simplified } from './simplify.js';

/** Gives the tree that sqlparser-ts makes of one statement as JSON, with each span as its first line, or undefined if it cannot. */
export type SqlParser = (sql: string) => string | undefined;

/** Throws a DriftError for a statement that cannot be parsed. */
export function parseQuery(statement: readonly Token[], parse: SqlParser): Query {
  if (statement.length > LIMITS.statementTokens)
    throw new DriftError(`it is longer than the limit of ${formatCount(LIMITS.statementTokens)} tokens`);
  const tokens = simplified(statement);
  // With one token a line, a position in the tree leads back to its token, so no foreign text needs quoting.
  const json = parse(tokens.map(spelling).join('\n'));
  if (json === undefined) throw new DriftError('it cannot be parsed');
  return new StatementTranslator(tokens).statement(list(JSON.parse(json))[0]);
}

/** The plan of a piece of SQL that is no statement, such as a filter's text, once it stands in a `SELECT`. */
export function parseSelectList(tokens: readonly Token[], parse: SqlParser): readonly SelectItem[] {
  const query = parseQuery([{ kind: 'word', text: 'select', line: tokens[0]?.line ?? 1 }, ...tokens], parse);
  if (query.kind !== 'select' || query.from) throw new DriftError('it cannot be parsed');
  return query.items;
}

function spelling({ kind, text }: Token): string {
  if (kind === 'symbol') return text.slice(0, 3).replace(/\s/g, '?');
  if (kind === 'word' && /^[a-z_]\w*$/.test(text)) return text;
  return kind === 'string' ? "'text'" : kind === 'number' ? '1' : '`quoted_name`';
}
