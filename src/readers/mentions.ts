import { lazy, NONE } from '../support/collections.js';
import { DriftError } from '../support/errors.js';
import type { Resolved } from './catalog.js';
import { MODEL } from './queries/dbt.js';
import type { Snippet } from './queries/passage.js';
import { HOLE } from './queries/passage.js';
import type { Script } from './queries/script.js';
import type { Statement } from './queries/statements.js';
import type { Token } from './queries/tokens.js';
import { LETTER, syntaxOfToken, wordsOf } from './queries/tokens.js';
import type { OpenedFile, Reach } from './reach.js';
import type { Trace } from './values.js';
import type { Watch, WatchedTable } from './watch.js';
import { EACH } from './watch.js';

/** A statement, some code or a macro that could not be resolved, and may use a changed table. Only its words can be searched. */
export interface UnresolvedPart {
  readonly line: number;
  readonly reason: string;
  readonly tables: ReadonlySet<WatchedTable>;
  /** Each word that may be a column of those tables, with its first line. */
  readonly words: ReadonlyMap<string, number>;
  /** The line of a `*`, which stands for every column's name. */
  readonly starLine?: number | undefined;
}

const DOTTED_NAME = new RegExp(
  `(?<clause>\\b(?:from|join|into|table|using|update)\\s+)?(?<name>${LETTER}+(?:\\.${LETTER}+)*)`,
  'giu',
);
const NAMED_SOURCE = /\.(table|sql|source|ref|forName)\(\s*(\w+,\s*)?("[^"\ue000]*"\s*[,)]|\))/;
const ANY_SOURCE = /\.(table|sql|source|ref|forName|load|parquet|json|forPath)\(/g;
const EXTENSION = /\+=|\+\s*"|\.(filter|where|sort|orderBy|replace|append|join)\(/;

/** The word by which a file that is not understood could use a column: the last name on its path. */
export function wordOf({ path }: Watch): string | undefined {
  return wordsOf(path.findLast((step) => step !== EACH) ?? '').at(-1);
}

/** Finds the parts of a file that can only be searched for words. `results` has the statements that were resolved. */
export function findUnresolvedParts(
  { script }: OpenedFile,
  results: ReadonlyMap<Statement, Resolved | DriftError>,
  reach: Reach,
): UnresolvedPart[] {
  const traceOf = (statement: Statement): Trace | undefined => {
    const result = results.get(statement);
    return result instanceof DriftError ? undefined : result?.trace;
  };
  // An unresolved part may define a view, so a name in any statement whose tables are unknown may be one of our columns.
  const words = lazy(() =>
    wordsIn([
      ...script.statements.flatMap((statement) => traceOf(statement)?.looseNames ?? statement.tokens),
      ...script.code.snippets,
      ...script.unread.snippets,
    ]),
  );
  const ofStatements = script.statements.flatMap((statement) => {
    const [result, trace] = [results.get(statement), traceOf(statement)];
    if (trace && !trace.doubt) return [];
    const reason = result instanceof DriftError ? result.message : (trace?.doubt ?? 'a table is a parameter');
    const tables = tablesNamedIn(
      textOfTokens(statement.tokens, result instanceof DriftError || statement.tokens[0]?.text === 'execute'),
      reach,
      true,
    );
    const starLine = result instanceof DriftError ? starIn(statement.tokens)?.line : undefined;
    return { line: statement.tokens[0]?.line ?? 1, reason, tables, starLine };
  });
  const ofCode = { line: 1, reason: 'it is code, of which only the SQL is read', tables: tablesInCode(script, reach) };
  const unresolved = [...ofStatements, ofCode]
    .filter(({ tables }) => tables.size > 0)
    .map((part) => ({ ...part, words: words() }));
  return [...unresolved, ...unresolvedTemplate(script, reach)];
}

/** The first `*` that selects columns, unlike that of `count(*)` or of a product. */
function starIn(tokens: readonly Token[]): Token | undefined {
  return tokens.find(
    (token, index) =>
      syntaxOfToken(token) === '*' && /^(select|distinct|set|insert|[.,])$/.test(syntaxOfToken(tokens[index - 1])),
  );
}

/** A macro's body may be used with any table, and its arguments with those that the file names. */
function unresolvedTemplate({ unread, statements }: Script, reach: Reach): UnresolvedPart[] {
  const first = unread.snippets.find(({ text }) => text.trim() !== '');
  if (!first) return [];
  const named = statements.map(({ tokens }) => textOfTokens(tokens, false));
  const tables = tablesNamedIn([...(named.length > 0 ? named : [`from ${HOLE}`]), unread.text].join(' '), reach, true);
  return tables.size > 0
    ? [{ line: first.line, reason: 'macros are not run', tables, words: wordsIn(unread.snippets) }]
    : [];
}

function tablesInCode({ code: { text }, usesSpark, statements }: Script, reach: Reach): Set<WatchedTable> {
  if (!/\w/.test(text)) return new Set();
  const sources = [...text.matchAll(ANY_SOURCE)].map(({ index }) => text.slice(index, index + 300));
  const isNamed = (source: string): boolean =>
    NAMED_SOURCE.exec(source)?.index === 0 || (statements.length > 0 && source.startsWith('.sql('));
  // Spark code that names none of its tables gets them from elsewhere.
  const isOpen = usesSpark && (sources.length + statements.length === 0 || !sources.every(isNamed));
  const strings = (text.match(/"[^"]*"/g) ?? NONE).join(' ');
  // A query that is put together at run time, or filtered afterwards, may get a column from anywhere in the program.
  const isExtended = EXTENSION.test(text) || statements.some(({ tokens }) => tokens.some((each) => each.text === HOLE));
  const queries = isExtended ? statements.map(({ tokens }) => textOfTokens(tokens, false)) : NONE;
  return tablesNamedIn(isOpen ? `from ${HOLE}` : [strings, ...queries].join(' '), reach, usesSpark);
}

/** Outside SQL for Spark, a plain word such as `orders` is too common to count. */
function tablesNamedIn(text: string, reach: Reach, takesPlainWords: boolean): Set<WatchedTable> {
  const tables = new Set<WatchedTable>();
  const names = [...text.toLowerCase().replaceAll('`', '').matchAll(DOTTED_NAME)].flatMap(
    ({ groups: { clause, name = '' } = {} }) =>
      (name.includes(HOLE) ? clause || !name.endsWith(HOLE) : takesPlainWords || name.includes('.')) &&
      (takesPlainWords || !name.includes(HOLE))
        ? name
        : [],
  );
  for (const name of new Set(names)) for (const table of reach.tablesBehind(name.split('.'))) tables.add(table);
  return tables;
}

function textOfTokens(tokens: readonly Token[], withStrings: boolean): string {
  const texts = tokens.map(({ kind, text }) =>
    text === MODEL ? 'model' : kind === 'string' && !withStrings ? "''" : text,
  );
  return texts.join(' ').replaceAll(' . ', '.');
}

function wordsIn(snippets: readonly Snippet[]): Map<string, number> {
  const lines = new Map<string, number>();
  for (const { text, line } of snippets)
    for (const word of wordsOf(text)) lines.set(word, Math.min(line, lines.get(word) ?? line));
  return lines;
}
