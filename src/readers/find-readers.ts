import { byFile, folderOf } from '../documents/revisions/paths.js';
import type { Revision } from '../documents/revisions/revision.js';
import { matcherOf } from '../project/config/globs.js';
import type { Pair } from '../project/pairing/pairer.js';
import type { Side } from '../project/sides/side.js';
import type { BothSides } from '../project/sides/sides.js';
import type { Tables } from '../project/tables/tables.js';
import type { Reader, ReaderSearch } from '../rules/finding.js';
import { EFFECTS } from '../rules/finding.js';
import { groupBy, NONE, unique } from '../support/collections.js';
import type { Place } from '../support/errors.js';
import { orUndefined } from '../support/errors.js';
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
  queriesOn(watch: Watch): QueryEvidence | undefined;
}

/** What the search found for one column. */
export interface QueryEvidence {
  readonly readers: readonly Reader[];
  /** The files that are not resolved, and name both the table and the column. */
  readonly suspects: readonly Place[];
  /** Each place that may use the table and is not resolved, whether or not it names the column. */
  readonly unresolvedUses: readonly UnresolvedUse[];
  /** What should hold queries and could not be searched at all. */
  readonly unsearched: readonly UnresolvedUse[];
  /** Whether any query reads the table at the base. */
  readonly isTableRead: boolean;
  readonly searched: number;
}

export interface UnresolvedUse extends Place {
  readonly reason: string;
}

/** Finds the queries that use each watched column, with their owners. Undefined when no named table changes. */
export async function findReaders(
  requests: readonly WatchRequest[],
  tables: Tables,
  sides: BothSides,
  request: ReaderRequest,
): Promise<FoundReaders | undefined> {
  // Under the base's policy, nothing that the change says of the tables may hide a reader.
  const isBasePolicy = sides.policyFrom === 'base';
  const saved = isBasePolicy ? tables.baseSnapshots : tables.snapshots;
  const entries = requests.flatMap(({ pair, watch }) => {
    const name = watch && (tables.nameOf(pair) ?? tables.formerNameOf(pair));
    if (!name || !watch) return [];
    const isKept =
      watch.change !== 'retyping' && watch.change !== 'other' && isStillWritten(pair, watch, tables, isBasePolicy);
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
        saved,
      ),
    ]),
  );
  const snapshots = new Map(saved.tables.map((name) => [partsOfTable(name), name]));
  const stored: OtherTables = {
    names: [...snapshots.keys()],
    typeOf: (name) => orUndefined(() => saved.of(snapshots.get(name as string[]) ?? null))?.type,
  };
  const search = (files: readonly QueryFile[]): SearchResult =>
    searchReaders([...files, ...others], [...watched.values()], stored, request.parseSql);
  const { readers, searched, notUnderstood, isComplete } = search(own);

  const owners = new Map<Revision, Owners>();
  for (const { revision } of request.elsewhere) owners.set(revision, await loadOwners(revision));
  // A change cannot choose who is told of it.
  owners.set(head.revision, await loadOwners(base.revision));
  const readAtBase = sides.config.policy.acceptUnread ? search(await filesOf(base, sides)).tablesRead : new Set();
  const byWatch = new Map(entries.map((entry) => [entry.asked, entry]));
  return {
    searched,
    notUnderstood,
    queriesOn(asked) {
      const { name, watch } = byWatch.get(asked) as (typeof entries)[number];
      const own = withOwners(readers.get(watch) ?? NONE, owners);
      const unsearched = isComplete ? NONE : notUnderstood;
      return {
        readers: own,
        suspects: own.filter(({ effect }) => effect === 'mentions'),
        unresolvedUses: unsearched,
        unsearched,
        searched,
        isTableRead: readAtBase.has(watched.get(name.toLowerCase()) as WatchedTable),
      };
    },
  };
}

function filesOf({ revision }: Side, { config }: BothSides): Promise<QueryFile[]> {
  const isListed = matcherOf(config.policy.readers);
  const isSnapshot = (path: string): boolean => folderOf(path) === config.policy.snapshots;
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
