import type { Reader, ReaderSearch } from '../rules/finding.js';
import { EFFECTS } from '../rules/finding.js';
import { append, groupBy, NONE, uniqueBy } from '../support/collections.js';
import { DriftError } from '../support/errors.js';
import type { OtherTables } from './catalog.js';
import { Catalog, shownName } from './catalog.js';
import type { QueryFile } from './files.js';
import type { UnresolvedPart } from './mentions.js';
import { findUnresolvedParts, wordOf } from './mentions.js';
import type { SqlParser } from './queries/sqlparser/parse.js';
import type { Statement } from './queries/statements.js';
import { Reach } from './reach.js';
import type { Trace, Use } from './values.js';
import type { Watch, WatchedTable } from './watch.js';

/** A reader whose owners are not yet known. */
export interface FoundReader extends Pick<Reader, 'line' | 'effect' | 'via' | 'defines'> {
  readonly source: QueryFile;
}

export interface SearchResult extends ReaderSearch {
  readonly readers: ReadonlyMap<Watch, readonly FoundReader[]>;
  /** The tables that a resolved query names. */
  readonly tablesRead: ReadonlySet<WatchedTable>;
  /** False if a file could not even be searched for words. */
  readonly isComplete: boolean;
}

/** Finds the queries that each watched column has, by resolving them with its table as it was and as it will be. */
export function searchReaders(
  files: readonly QueryFile[],
  tables: readonly WatchedTable[],
  others: OtherTables,
  parse: SqlParser,
): SearchResult {
  const reach = new Reach(files, tables);
  const catalog = new Catalog(tables, reach.statements, reach.opaqueNames, others, parse);
  const results = new Map(
    [...reach.statements.keys()].map((statement) => [statement, catalog.resolve(statement, 'before')]),
  );
  const readers = new Map<Watch, FoundReader[]>();
  const unread = files.flatMap(({ file, text }) =>
    text instanceof DriftError ? { file, line: 1, reason: text.message } : [],
  );
  const notUnderstood = [...unread];
  for (const source of reach.opened) {
    const uses = source.script.statements.flatMap((statement) => {
      const before = results.get(statement);
      if (!before || before instanceof DriftError) return [];
      const after = catalog.resolve(statement, 'after');
      return readersInStatement(
        statement,
        before.trace,
        after instanceof DriftError ? before.trace : after.trace,
        tables,
      );
    });
    const unresolved = findUnresolvedParts(source, results, reach);
    for (const [watch, own] of groupBy([...uses, ...unresolved.flatMap(mentionsIn)], (each) => each.watch))
      for (const { line, effect, via, defines } of strongest(own))
        append(readers, watch, { source, line, effect, via, ...(defines && { defines }) });
    if (unresolved[0])
      notUnderstood.push({ file: source.file, line: unresolved[0].line, reason: unresolved[0].reason });
  }
  const tablesRead = new Set(
    [...results.values()].flatMap((result) => (result instanceof DriftError ? [] : [...result.trace.tables])),
  );
  return { searched: files.length, notUnderstood, readers, tablesRead, isComplete: unread.length === 0 };
}

interface ColumnUse extends Omit<FoundReader, 'source'> {
  readonly watch: Watch;
  /** The line at which its statement starts. */
  readonly start: number;
}

function readersInStatement(
  statement: Statement,
  before: Trace,
  after: Trace,
  tables: readonly WatchedTable[],
): ColumnUse[] {
  const shared = {
    start: statement.tokens[0]?.line ?? 1,
    defines: statement.creates?.isTemporary === false ? shownName(statement.creates) : undefined,
  };
  const hits = (effect: Reader['effect'], uses: readonly Use[]): ColumnUse[] =>
    uses.map(({ mark: { watch, via }, line }) => ({ ...shared, watch, via, line, effect }));
  // What is refused on both sides is a column that no schema declares, or a limit of ours.
  const refusals = [...after.refusals].flatMap(([site, uses]) => (before.refusals.has(site) ? [] : uses));
  const words = new Map(
    before.strayNames.filter((name) => after.strayNames.includes(name)).map(({ text, line }) => [text, line]),
  );
  return [
    ...hits('fails', refusals),
    ...hits('reads', [...before.uses, ...after.uses]),
    ...hits('mentions', before.possibleUses),
    ...(words.size > 0
      ? mentionsIn({ line: 1, tables: new Set(tables), words }).filter(({ watch }) => watch.path.length > 0)
      : NONE),
  ];
}

function mentionsIn({ line: start, tables, words, starLine }: Omit<UnresolvedPart, 'reason'>): ColumnUse[] {
  return [...tables].flatMap(({ name, watches }) =>
    watches.flatMap((watch) => {
      const word = wordOf(watch);
      const line =
        word === undefined
          ? (words.get(name.at(-1) ?? '') ?? (watch.change === 'removal' ? start : undefined))
          : (words.get(word) ?? starLine);
      return line === undefined ? [] : { watch, line, start, effect: 'mentions', via: NONE };
    }),
  );
}

/** One for each statement of a file. A mention counts only where nothing more is known. */
function strongest(hits: readonly ColumnUse[]): ColumnUse[] {
  const sorted = hits.toSorted(
    (first, second) => EFFECTS.indexOf(first.effect) - EFFECTS.indexOf(second.effect) || first.line - second.line,
  );
  const resolved = sorted.filter(({ effect }) => effect !== 'mentions');
  return resolved.length > 0 ? uniqueBy(resolved, ({ start, defines }) => defines ?? start) : sorted.slice(0, 1);
}
