import { byFile, folderOf } from '../documents/revisions/paths.js';
import type { Revision } from '../documents/revisions/revision.js';
import { matcherOf } from '../project/config/globs.js';
import type { Pair } from '../project/pairing/pairer.js';
import type { Side } from '../project/sides/side.js';
import type { BothSides } from '../project/sides/sides.js';
import type { Tables } from '../project/tables/tables.js';
import type { Reader, ReaderSearch } from '../rules/finding.js';
import { EFFECTS } from '../rules/finding.js';
import { groupBy, lazy, NONE, unique } from '../support/collections.js';
import { orUndefined } from '../support/errors.js';
import { code } from '../support/wording.js';
import type { OtherTables } from './catalog.js';
import type { Checkout, QueryFile } from './files.js';
import { loadQueryFiles } from './files.js';
import type { Owners } from './owners.js';
import { loadOwners } from './owners.js';
import type { SqlParser } from './queries/sqlparser/parse.js';
import type { FoundReader, SearchResult } from './search.js';
import { searchReaders } from './search.js';
import type { Watch, WatchedTable } from './watch.js';
import { isStillWritten, partsOfTable, watchedTable } from './watch.js';

/** What the search for readers needs from outside the core. */
export interface ReaderRequest {
  readonly parseSql: SqlParser;
  /** The other checkouts to search. */
  readonly elsewhere: readonly Checkout[];
}

/** A column of a changed schema whose readers are wanted. */
export interface WatchRequest {
  readonly pair: Pair;
  readonly watch: Watch | undefined;
}

export interface FoundReaders extends ReaderSearch {
  readonly readers: ReadonlyMap<Watch, readonly Reader[]>;
  /** Undefined for a column that is proven to have no reader. */
  whyNotUnread(watch: Watch): Promise<string | undefined>;
}

/** Finds the queries that use each watched column, with their owners. Undefined when no named table changes. */
export async function findReaders(
  requests: readonly WatchRequest[],
  tables: Tables,
  sides: BothSides,
  request: ReaderRequest,
): Promise<FoundReaders | undefined> {
  const entries = requests.flatMap(({ pair, watch }) => {
    const name = watch && (tables.nameOf(pair) ?? tables.formerNameOf(pair));
    if (!name || !watch) return [];
    const isKept = watch.change !== 'retyping' && watch.change !== 'other' && isStillWritten(pair, watch, tables);
    return { pair, asked: watch, name, watch: isKept ? { ...watch, change: 'other' as const } : watch };
  });
  if (entries.length === 0) return undefined;
  const { base, head } = sides;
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
  const readAtBase = lazy(async () => search(await filesOf(base, sides)).tablesRead);
  const names = new Map(entries.map(({ asked, name }) => [asked, name]));
  return {
    searched,
    notUnderstood,
    readers: new Map(entries.map(({ asked, watch }) => [asked, withOwners(readers.get(watch) ?? NONE, owners)])),
    async whyNotUnread(watch) {
      const name = names.get(watch) as string;
      if (isComplete && (await readAtBase()).has(watched.get(name.toLowerCase()) as WatchedTable)) return undefined;
      const why = isComplete
        ? `no query reads ${code(name)} at the base, so its readers may be elsewhere`
        : 'a file could not be searched';
      return `\`accept-unread\` accepts no removal from ${code(name)}, because ${why}.`;
    },
  };
}

function filesOf({ revision, config: { policy } }: Side, { config }: BothSides): Promise<QueryFile[]> {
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
