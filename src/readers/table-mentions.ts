import { lazy, unique } from '../support/collections.js';
import type { Region } from './queries/plan.js';
import { MODEL } from './queries/plan.js';

/** A name, or something that may fill in a part of one. */
const PART = String.raw`(?:[\p{L}\p{N}_\ue000$%@-]|\$?\{\{?[^{}\n]{0,80}\}\}?|\$\(\w+\))+`;
const QUALIFIER = new RegExp(`(?:(${PART})["'\`\\]]*)?\\.["'\`[]*$`, 'u');
const HAS_PARAMETER = /[\ue000$%@{]/;
const AFTER_CLAUSE = /\b(from|join|into|update|table|using)\s+["'`[]*$/i;
/** Such as `table_name: `, `tbl(sc, ` or `ref(`. */
const AFTER_TABLE_KEY = /(table|tbl|dataset|relation|\bref\b|\bsource\()[^;]{0,80}$/i;
const BEFORE_VALUE = /(["'`/>]|[=:,[-]\s*|(^|\s)--?[\w-]+\s+)$/;
const AFTER_VALUE = /^(["'`/<,\]}]|\.(parquet|delta|orc|avro)\b|[ \t]*($|[\r\n#;\\]|--?\w))/;
const IMPORT = /(^|\n)[ \t]*(import|package|using|namespace)\s[^\n]*$/;
const REACH = 160;

export function patternOfWords(words: readonly string[], isWhole = false): RegExp {
  const options = unique(words)
    .map((word) => word.replace(/[^\w\u0080-\uffff]/g, '\\$&'))
    .join('|');
  return new RegExp(isWhole ? `(?<![A-Za-z\\d])(?:${options})(?![A-Za-z\\d])` : options, isWhole ? 'gi' : 'i');
}

/**
 * Where a region first names a table. `sales.orders` always does. A plain `orders` may as well be a topic, a route or a
 * variable, so outside SQL it must stand where a table would, or be a value in a file that has `sales` for one too.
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
  const isValue = (before: string, after: string): boolean => BEFORE_VALUE.test(before) && AFTER_VALUE.test(after);
  const hasSql = lazy(() => /\b(select|insert|merge|delete|update|table|describe)\b/i.test(text));
  // As in `sales.$name`, where the name comes from elsewhere in the file.
  const hasOpenName = lazy(
    () =>
      database !== undefined &&
      new RegExp(`${patternOfWords([database], true).source}\\.([$%{\ue000]|["']\\s*[+,])`, 'i').test(text),
  );
  const hasDatabase = lazy(
    () =>
      database !== undefined &&
      [...text.matchAll(patternOfWords([database], true))].some(({ index }) => {
        const [before, after] = around(index, database.length);
        return (
          /\buse\s+(\w+\s+)?["'`]?$/i.test(before) ||
          isValue(before.replace(/\w*_$/, ''), after.replace(/^(\.db\b|\.|_\w*)/, ''))
        );
      }),
  );
  for (const { index } of text.matchAll(patternOfWords([last], true))) {
    const [whole, rest] = around(index, last.length);
    // In `orders_${year}` and `${env}_orders` the name is partly a parameter.
    const [before, after] = [
      whole.replace(/(\$\w+|\$?\{+[^{}]*\}+|\ue000)_?$/, ''),
      rest.replace(/^(_?(\$\w+|\$?\{+[^{}]*\}+|\ue000)|@v?\d+)/, ''),
    ];
    if (before.endsWith('_') || /^(_|\.v\d)/.test(after) || IMPORT.test(before)) continue;
    const [qualified = '', qualifier] = QUALIFIER.exec(before.slice(-100)) ?? [];
    const start = before.slice(0, before.length - qualified.length);
    if (qualifier !== undefined && (qualifier.toLowerCase() === database || /_table$/.test(qualifier))) return index;
    if (database !== undefined && qualifier !== undefined && !HAS_PARAMETER.test(qualifier)) continue;
    if (kind === 'sql' || (AFTER_CLAUSE.test(start.replace(/[\w${}]+\.$/, '')) && hasSql()) || hasOpenName())
      return index;
    // The names that a team gives to its models are rarely those of anything else.
    if (isDerived && last.includes('_')) return index;
    if (!isValue(start, after)) continue;
    if (kind === 'spark' || (qualified !== '' && !start.endsWith('/')) || AFTER_TABLE_KEY.test(start)) return index;
    if (!/^["']?\s*:/.test(after) && !/^[A-Z][a-z]/.test(text.slice(index, index + 2)) && hasDatabase()) return index;
  }
  return undefined;
}
