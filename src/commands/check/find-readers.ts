import { byFile, folderOf } from '../../documents/revisions/paths.js';
import type { Revision } from '../../documents/revisions/revision.js';
import { matcherOf } from '../../project/config/globs.js';
import type { Side } from '../../project/sides/side.js';
import type { Sides } from '../../project/sides/sides.js';
import type { OtherTables } from '../../readers/catalog.js';
import type { Checkout, QueryFile } from '../../readers/files.js';
import { loadQueryFiles } from '../../readers/files.js';
import type { Owners } from '../../readers/owners.js';
import { loadOwners } from '../../readers/owners.js';
import type { SqlParser } from '../../readers/queries/sqlparser/parse.js';
import type { FoundReader, SearchResult } from '../../readers/search.js';
import { searchReaders } from '../../readers/search.js';
import type { WatchedTable } from '../../readers/watch.js';
import type { Reader, ReaderSearch } from '../../rules/reader.js';
import { EFFECTS } from '../../rules/reader.js';
import { groupBy, NONE, unique } from '../../support/collections.js';
import { orUndefined } from '../../support/errors.js';
import { code, plural } from '../../support/wording.js';
import type { Judgement } from './comparer.js';
import { accept } from './judged.js';
import { isStillWritten, partsOfTable, watchedTable } from './watches.js';

/** What the search for readers needs from outside the core. */
export interface ReaderRequest {
  readonly parseSql: SqlParser;
  /** The other checkouts to search. */
  readonly elsewhere: readonly Checkout[];
}

/** Gives each finding that is watched its readers, and under `accept-unread` accepts a removal that has none. */
export async function findReaders(
  { judged, tables, notices }: Judgement,
  sides: Sides,
  request: ReaderRequest,
): Promise<ReaderSearch | undefined> {
  const entries = [...judged].flatMap(([pair, all]) =>
    all.flatMap((each) => {
      const [name, watch] = [tables.nameOf(pair) ?? tables.formerNameOf(pair), each.watch];
      if (name === null || !watch) return [];
      const isKept = watch.change !== 'retyping' && watch.change !== 'other' && isStillWritten(pair, watch, tables);
      return { pair, each, name, watch: isKept ? { ...watch, change: 'other' as const } : watch };
    }),
  );
  if (entries.length === 0) return undefined;
  const { base, head, config } = sides;
  const own = await filesOf(head, sides);
  const shown = new Set(own.map(({ file }) => file));
  const others = (await Promise.all(request.elsewhere.map((checkout) => loadQueryFiles(checkout, () => true))))
    .flat()
    .filter(({ file }) => !shown.has(file));

  const byTable = groupBy(entries, ({ name }) => name.toLowerCase());
  const watched = new Map(
    [...byTable].map(([name, group]) => [
      name,
      watchedTable(
        name,
        unique(group.map(({ pair }) => pair)),
        group.map(({ watch }) => watch),
        tables,
      ),
    ]),
  );
  const snapshots = new Map(tables.snapshots.tables.map((name) => [partsOfTable(name), name]));
  const stored: OtherTables = {
    names: [...snapshots.keys()],
    typeOf: (name) => orUndefined(() => tables.snapshots.of(snapshots.get(name as string[]) ?? null))?.type,
  };
  const search = (files: readonly QueryFile[]): SearchResult =>
    searchReaders([...files, ...others], [...watched.values()], stored, request.parseSql);
  const { readers, searched, notUnderstood, isComplete } = search(own);

  const owners = new Map<Revision, Owners>();
  for (const { revision } of request.elsewhere) owners.set(revision, await loadOwners(revision));
  // A change cannot choose who is told of it.
  owners.set(head.revision, await loadOwners(base.revision));
  for (const { each, watch } of entries)
    each.finding = { ...each.finding, readers: withOwners(readers.get(watch) ?? NONE, owners) };

  const unread = entries.filter(
    ({ each: { finding, isRemoval } }) =>
      config.policy.acceptUnread && isRemoval && !finding.accepted && finding.readers?.length === 0,
  );
  const atBase =
    unread.length > 0 && isComplete ? search(await filesOf(base, sides)).tablesRead : new Set<WatchedTable>();
  const refusals = unread.flatMap(({ each, name }) => {
    if (!atBase.has(watched.get(name.toLowerCase()) as WatchedTable)) {
      const why = isComplete
        ? `no query reads ${code(name)} at the base, so its readers may be elsewhere`
        : 'a file could not be searched';
      return `\`accept-unread\` accepts no removal from ${code(name)}, because ${why}.`;
    }
    accept(each, { by: 'unread', reason: `no reader in the ${plural(searched, 'file')} searched` });
    return [];
  });
  notices.push(...unique(refusals));
  return { searched, notUnderstood };
}

function filesOf({ revision, config: { policy } }: Side, { config }: Sides): Promise<QueryFile[]> {
  const isListed = matcherOf(config.policy.readers);
  const isSnapshot = (path: string): boolean => folderOf(path) === policy.snapshots;
  return loadQueryFiles(
    { revision },
    (path) => !isSnapshot(path) && (config.policy.readers.length === 0 || isListed(path)),
  );
}

/** Those that fail come first, and of each kind those nearest to the table. */
function withOwners(found: readonly FoundReader[], owners: ReadonlyMap<Revision, Owners>): Reader[] {
  const readers = found.map(
    ({ source: { file, path, checkout }, line, effect, via, defines }): Reader => ({
      file,
      line,
      effect,
      owners: owners.get(checkout.revision)?.(path) ?? NONE,
      via,
      ...(defines !== undefined && { defines }),
      ...(checkout.folder !== undefined && { isExternal: true }),
    }),
  );
  const rank = ({ effect, via }: Reader): number => EFFECTS.indexOf(effect) * 1e6 + via.length;
  return readers.sort(
    (first, second) => rank(first) - rank(second) || byFile(first, second) || first.line - second.line,
  );
}
