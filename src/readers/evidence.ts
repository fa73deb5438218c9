import { decodeLoosely } from '../documents/decode.js';
import { hasDataName } from '../documents/file-names.js';
import { byFile, folderOf } from '../documents/revisions/paths.js';
import type { Revision } from '../documents/revisions/revision.js';
import { matcherOf } from '../project/config/globs.js';
import type { Side } from '../project/sides/side.js';
import type { BothSides } from '../project/sides/sides.js';
import type { Snapshots } from '../project/tables/snapshots.js';
import { TableNames } from '../project/tables/table-names.js';
import type { Reader, UnresolvedUse } from '../rules/finding.js';
import { rankOf } from '../rules/finding.js';
import { lazy, NONE, unique, uniqueBy } from '../support/collections.js';
import type { Place } from '../support/errors.js';
import { orUndefined } from '../support/errors.js';
import { code } from '../support/wording.js';
import type { OtherTables } from './catalog.js';
import type { Checkout, QueryFile, QueryFiles, Unsearched } from './files.js';
import { loadQueryFiles } from './files.js';
import type { Owners } from './owners.js';
import { loadOwners } from './owners.js';
import { isYamlFile } from './queries/dbt/project.js';
import type { SqlParser } from './queries/sql/parse.js';
import type { FoundUse } from './search.js';
import { searchReaders } from './search.js';
import type { Watch } from './watch.js';
import { partsOfTable } from './watch.js';
import type { WatchedTable } from './watched-table.js';
import { valueOffsets } from './word-search.js';

/** What the search for readers needs from outside the core. */
export interface ReaderRequest {
  startSqlParser(): SqlParser;
  /** The other checkouts to search. */
  readonly elsewhere: readonly Checkout[];
}

/** What the search found for one column. */
export interface QueryEvidence {
  readonly readers: readonly Reader[];
  /** Those that resolved before the change, and that it is sure to harm. */
  readonly harmed: readonly Place[];
  /** The files that are not resolved, name the column, and name the table or may be handed its name. */
  readonly suspects: readonly Place[];
  /** Each place that may use the column and is not resolved, whether or not it names it. */
  readonly unresolvedUses: readonly UnresolvedUse[];
  /** What is known to hold queries and could not be searched at all. */
  readonly unsearched: readonly UnresolvedUse[];
  /** Whether any query reads the table at the base. */
  readonly isTableRead: boolean;
  readonly searched: number;
}

export const NO_QUERIES: QueryEvidence = {
  readers: NONE,
  harmed: NONE,
  suspects: NONE,
  unresolvedUses: NONE,
  unsearched: NONE,
  isTableRead: true,
  searched: 0,
};

/** Searches the head and the other checkouts for the queries on some tables. `snapshots` tell the columns of all others. */
export async function findEvidence(
  tables: readonly WatchedTable[],
  snapshots: Snapshots,
  sides: BothSides,
  { elsewhere, startSqlParser }: ReaderRequest,
): Promise<Map<Watch, QueryEvidence>> {
  const { base, head, config } = sides;
  const { acceptUnread, parameters } = config.policy;
  const parse = startSqlParser();
  const own = await filesOf(head, sides);
  const shown = new Set(own.files.map(({ file }) => file));
  const others = await Promise.all(
    elsewhere.map((checkout) =>
      loadQueryFiles(checkout, {
        isWanted: (path) => !shown.has(`${checkout.folder}/${path}`),
        isSchema: () => false,
        parameters,
      }),
    ),
  );
  const unsearched = [
    ...own.unsearched.filter(({ file }) => !elsewhere.some(({ folder }) => folder === file)),
    ...others.flatMap((each) => each.unsearched),
    ...emptyPlaces(sides, elsewhere),
  ];
  const stored = new Map(snapshots.tables.map((name) => [partsOfTable(name), name]));
  const otherTables: OtherTables = {
    names: [...stored.keys()],
    typeOf: (name) => orUndefined(() => snapshots.of(stored.get(name as string[]) ?? null))?.type,
  };
  const external = others.flatMap(({ files }) => files);
  const { uses, unresolvedUses, tablesRead } = searchReaders([...own.files, ...external], tables, otherTables, parse);
  const isOld = ({ path, checkout }: QueryFile): boolean =>
    checkout.revision !== head.revision ||
    base.revision.entry(path)?.contentId === head.revision.entry(path)?.contentId;
  const readAtBase = new Set(tables.filter((table) => tablesRead.get(table)?.some(isOld)));
  // The change may have edited every query that read a table.
  if (
    acceptUnread &&
    tables.some(
      (table) => !readAtBase.has(table) && table.watches.some((watch) => !watch.wantsOnlyHarm && !uses.has(watch)),
    )
  )
    for (const table of searchReaders(
      (await filesOf(base, sides)).files.filter(({ holdsQueries }) => holdsQueries),
      tables,
      otherTables,
      parse,
    ).tablesRead.keys())
      readAtBase.add(table);
  // A change cannot choose who is told of it.
  const owners = new Map([[head.revision, await loadOwners(base.revision)]]);
  for (const { revision } of elsewhere) owners.set(revision, await loadOwners(revision));
  const edited = [...uses.values()]
    .flat()
    .filter(({ outcome, source }) => outcome === 'misses-stored-rows' && !isOld(source) && base.has(source.path));
  await base.revision.load(unique(edited.map(({ source }) => source.path)));
  // A query that never named the old value has no use for the rows that hold it.
  const lostOldValue = new Set(
    edited.filter(
      ({ source, watch }) => valueOffsets(decodeLoosely(base.revision.read(source.path).bytes), watch).length > 0,
    ),
  );
  const placesOf = (some: readonly FoundUse[]): Place[] =>
    some.map(({ source, line }) => ({ file: source.file, line }));
  return new Map(
    tables.flatMap((table) =>
      table.watches.map((watch) => {
        const found = (uses.get(watch) ?? []).filter(
          (use) => use.outcome !== 'misses-stored-rows' || lostOldValue.has(use),
        );
        const evidence: QueryEvidence = {
          readers: withOwners(found, owners),
          harmed: placesOf(found.filter(({ isCertain, effect }) => isCertain && effect !== 'mentions')),
          suspects: placesOf(found.filter(({ effect, namesTable }) => effect === 'mentions' && namesTable)),
          unresolvedUses: uniqueBy([...(unresolvedUses.get(watch) ?? NONE), ...unsearched], ({ file }) => file).map(
            ({ file, line, reason }) => ({ file, line, reason }),
          ),
          unsearched: unsearched.filter(({ holdsQueries }) => holdsQueries),
          isTableRead: readAtBase.has(table),
          searched: own.files.length + external.length,
        };
        return [watch, evidence];
      }),
    ),
  );
}

function filesOf(side: Side, { config }: BothSides): Promise<QueryFiles> {
  const { readers, snapshots, parameters } = config.policy;
  const [isListed, names] = [matcherOf(readers), new TableNames(config)];
  const isOurs = (path: string): boolean =>
    folderOf(path) === snapshots ||
    path === config.file ||
    (hasDataName(path) && names.nameOf({ file: path }) !== null && !isYamlFile(path));
  const isSchema = (path: string): boolean =>
    side.isLoadable(path) &&
    (names.nameOf({ file: path }) !== null ||
      names.looksInto(path) ||
      orUndefined(() => side.holdsSchema(path)) === true);
  return loadQueryFiles(
    { revision: side.revision },
    { isWanted: (path) => !isOurs(path) && (readers.length === 0 || isListed(path)), isSchema, parameters },
  );
}

/** The globs and the checkouts that should have queries and have no file, as after a move or a checkout that failed. */
function emptyPlaces({ head, config, configFile }: BothSides, elsewhere: readonly Checkout[]): Unsearched[] {
  const paths = lazy(() => [...head.revision.paths()]);
  const globs = config.policy.readers.filter((glob) => !glob.startsWith('!') && !paths().some(matcherOf([glob])));
  return [
    ...globs.map((glob) => ({
      file: configFile,
      line: config.lines.readers ?? 1,
      reason: `${code(glob)} in \`readers\` matches no file`,
    })),
    ...elsewhere
      .filter(({ revision }) => [...revision.paths()].length === 0)
      .map(({ folder = '' }) => ({ file: folder, line: 1, reason: 'this folder of `readers-in` is empty' })),
  ].map((place) => ({ ...place, holdsQueries: true }));
}

/** Those that fail come first, and of each kind those nearest to the table. */
function withOwners(found: readonly FoundUse[], owners: ReadonlyMap<Revision, Owners>): Reader[] {
  const readers = found.map(
    ({ source: { file, path, checkout }, line, effect, outcome, via, defines }): Reader => ({
      file,
      line,
      effect,
      ...(outcome && effect !== 'mentions' && { outcome }),
      owners: owners.get(checkout.revision)?.(path) ?? NONE,
      via,
      ...(defines !== undefined && { defines }),
      ...(checkout.folder !== undefined && { isExternal: true }),
    }),
  );
  return readers.sort(
    (first, second) =>
      rankOf(first) - rankOf(second) ||
      first.via.length - second.via.length ||
      byFile(first, second) ||
      first.line - second.line,
  );
}
