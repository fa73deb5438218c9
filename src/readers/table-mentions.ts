import { lazy, unique } from '../support/collections.js';
import type { Region } from './queries/plan.js';
import { MODEL } from './queries/plan.js';

/** A name, or something that may fill in a part of one. */
const PART = String.raw`(?:[\p{L}\p{N}_\ue000$%@-]|\{\{?[^{}\n]{0,80}\}\}?|\$\(\w+\))+`;
/** With the quotes around it, or the backslash that a regular expression needs. */
const DOT = '["\'`\\]\\\\]*\\.["\'`[]*';
/** The catalog and the database before a name, or only the dot if they stand in another string. */
const QUALIFIER = new RegExp(`(?:(?:${PART}${DOT})?(${PART})${DOT}|\\.["'\`[]*)$`, 'u');
const HAS_PARAMETER = /[\ue000$%@{]/;
/** The query may go on in the next string. */
const AFTER_CLAUSE = /\b(from|join|into|update|table|using)\s(\s*["'][\s,+]+["'])?\s*["'`[]*$/i;
/** Such as `table_name: `, `tbl(sc, ` or `ref(`. */
const AFTER_TABLE_KEY = /(table|tbl|dataset|relation|\bref\b|\bsource\()[^;]{0,80}$/i;
const BEFORE_VALUE = /(["'`/>]|[=:,[-]\s*|(^|\s)--?[\w-]+\s+)$/;
const AFTER_VALUE = /^(["'`/<,\]}]|\.(parquet|delta|orc|avro)\b|[ \t]*($|[\r\n#;\\]|--?\w))/;
const BEFORE_KEY = /(^|[\n{,])\s*["']?$/;
const BEFORE_BLOCK = /^["']?:[ \t]*[\n{[]/;
const IMPORT = /(^|\n)[ \t]*(import|package|namespace)\s(?!\s*-)[^\n]*$/;
const REACH = 160;

export function patternOfWords(words: readonly string[], isWhole = false): RegExp {
  const options = unique(words)
    .map((word) => word.replace(/[^\w\u0080-\uffff]/g, '\\$&'))
    .join('|');
  return new RegExp(isWhole ? `(?<![A-Za-z\\d])(?:${options})(?![A-Za-z\\d])` : options, isWhole ? 'gi' : 'i');
}

function isValue(before: string, after: string): boolean {
  return BEFORE_VALUE.test(before) && AFTER_VALUE.test(after);
}

function isBlockKey(before: string, after: string): boolean {
  return BEFORE_BLOCK.test(after) && BEFORE_KEY.test(before);
}

/** No name starts with a dash, so that of `-tsales` or `${1:-sales` belongs to the shell. */
function isDatabase(qualifier: string, database: string | undefined): boolean {
  return (
    qualifier === database || (database !== undefined && qualifier.startsWith('-') && qualifier.endsWith(database))
  );
}

/** In C# `using` imports a namespace, and in SQL it names a table. */
function isImported(before: string, after: string): boolean {
  return IMPORT.test(before) || (/(^|\n)[ \t]*using (static |\w+ = )?[\w.]*$/.test(before) && /^[\w.]*;/.test(after));
}

/**
 * Where a region first names a table. `sales.orders` always does. A plain `orders` may as well be a topic, a route or a
 * variable, so outside SQL it must stand where a table would, or be a value or the key of a block in a file that has
 * `sales` for one too.
 */
export function findTable(
  { text: { text }, kind }: Region,
  name: readonly string[],
  isDerived: boolean,
): number | undefined {
  const [last = '', database] = name.toReversed().map((part) => (part === MODEL ? undefined : part));
  const around = (index: number, length: number): [string, string] => [
    text.slice(Math.max(index - REACH, 0), index),
    text.slice(index + length, index + length + REACH),
  ];
  const hasSql = lazy(() => /\b(select|insert|merge|delete|update|table|describe)\b/i.test(text));
  // As in `sales.$name`, where the name comes from elsewhere in the file.
  const hasOpenName = lazy(
    () =>
      database !== undefined &&
      new RegExp(`${patternOfWords([database], true).source}\\.([$%{\ue000]|["']\\s*[+,])`, 'i').test(text),
  );
  const findsDatabase = (isPlace: (before: string, after: string) => boolean): (() => boolean) =>
    lazy(
      () =>
        database !== undefined &&
        [...text.matchAll(patternOfWords([database], true))].some(({ index }) =>
          isPlace(...around(index, database.length)),
        ),
    );
  const hasDatabase = findsDatabase(
    (before, after) =>
      /\buse\s+(\w+\s+)?["'`]?$/i.test(before) ||
      isValue(before.replace(/\w*_$/, ''), after.replace(/^(\.db\b|\.|_\w*)/, '')),
  );
  const hasDatabaseBlock = findsDatabase(isBlockKey);
  for (const { index } of text.matchAll(patternOfWords([last], true))) {
    const [whole, rest] = around(index, last.length);
    // In `orders_${year}` and `${env}_orders` the name is partly a parameter.
    const [before, after] = [
      whole.replace(/(\$\w+|\$?\{+[^{}]*\}+|\ue000)_?$/, ''),
      rest.replace(/^(_?(\$\w+|\$?\{+[^{}]*\}+|\ue000)|@v?\d+)/, ''),
    ];
    if (before.endsWith('_') || /^(_|\.v\d)/.test(after) || isImported(before, after)) continue;
    const [qualified = '', qualifier] = QUALIFIER.exec(before.slice(-100)) ?? [];
    const start = before.slice(0, before.length - qualified.length);
    if (qualifier !== undefined && (isDatabase(qualifier.toLowerCase(), database) || /_table$/.test(qualifier)))
      return index;
    if (database !== undefined && qualifier !== undefined && !HAS_PARAMETER.test(qualifier)) continue;
    if (kind === 'sql' || (AFTER_CLAUSE.test(start) && hasSql()) || hasOpenName()) return index;
    // The names that a team gives to its models are rarely those of anything else.
    if (isDerived && last.includes('_')) return index;
    if (isBlockKey(before, after) && hasDatabaseBlock()) return index;
    if (!isValue(start, after)) continue;
    if (kind === 'spark' || (qualified !== '' && !start.endsWith('/')) || AFTER_TABLE_KEY.test(start)) return index;
    if (!/^["']?\s*:/.test(after) && !/^[A-Z][a-z]/.test(text.slice(index, index + 2)) && hasDatabase()) return index;
  }
  return undefined;
}
