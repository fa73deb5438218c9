import type { UnresolvedUse } from '../rules/finding.js';
import { append, getOrCreate, NONE } from '../support/collections.js';
import { DriftError } from '../support/errors.js';
import type { Resolved } from './catalog.js';
import { namesCreatedBy } from './catalog.js';
import type { ColumnUse } from './effects.js';
import type { OpenPart } from './open-parts.js';
import { isVague, openPartsOf, watchesIn } from './open-parts.js';
import { HOLE } from './queries/passage.js';
import type { Plan, Region } from './queries/plan.js';
import { MODEL, returnsRows } from './queries/plan.js';
import { lastWordOf, wordsIn } from './queries/tokens.js';
import type { OpenedFile } from './reach.js';
import { findTable } from './table-mentions.js';
import type { Watch } from './watch.js';
import { mayBeSameTable } from './watch.js';
import type { WatchedTable } from './watched-table.js';
import { WordSearch } from './word-search.js';

/** A table, a view or a model that has some of the watched columns. */
interface Carrier {
  readonly name: readonly string[];
  readonly watches: ReadonlySet<Watch>;
  /** Its definition is resolved, so a resolved query on it hides nothing. */
  readonly isResolved: boolean;
  readonly isDerived: boolean;
}

export interface Account {
  /** By file. */
  readonly mentions: ReadonlyMap<OpenedFile, readonly ColumnUse[]>;
  readonly unresolvedUses: ReadonlyMap<Watch, readonly UnresolvedUse[]>;
}

/** Accounts for each place that names a watched table, or what carries its columns on, and is not resolved. */
export function accountFor(
  files: readonly OpenedFile[],
  results: ReadonlyMap<Plan, Resolved | DriftError>,
  tables: readonly WatchedTable[],
): Account {
  const parts = files.flatMap((file) => openPartsOf(file, results));
  const byWord = new Map<string, OpenPart[]>();
  for (const part of parts)
    for (const word of new Set([...wordsIn(part.region?.text.text ?? '').keys(), ...part.names.map(wordOfName)]))
      append(byWord, word, part);
  const roots = tables.map(
    ({ name, watches }): Carrier => ({ name, watches: new Set(watches), isResolved: true, isDerived: false }),
  );
  const carriers = [
    ...roots,
    ...[...results].flatMap(([plan, result]) => (result instanceof DriftError ? [] : carriersOf(plan, result))),
  ];
  const unlisted = new Map<OpenPart, Watch[]>();
  /** The line at which each part meets each column. */
  const ties = new Map<OpenPart, Map<Watch, number>>();
  const tie = (part: OpenPart, watches: Iterable<Watch>, line: number): void => {
    const known = getOrCreate(ties, part, () => new Map());
    const fresh = [...watches].filter((watch) => !known.has(watch) && !part.explained?.has(watch));
    for (const watch of fresh) known.set(watch, line);
    const passed = new Set(fresh.filter((watch) => !part.listsColumns || watch.values));
    if (passed.size > 0)
      carriers.push(...part.defines.map((name) => ({ name, watches: passed, isResolved: false, isDerived: true })));
  };
  for (const part of parts) {
    if (part.held) tie(part, part.held, part.line);
    // A query on `sales.${name}` that does not list its columns may take any of any table there.
    const inDatabase =
      part.namesColumns && part.listsColumns !== false
        ? NONE
        : part.names.filter((name) => isVague(name) && name.length > 1 && !name.at(-2)?.includes(HOLE));
    for (const root of roots)
      if (root.name.length > 1 && inDatabase.some((name) => mayBeSameTable(name, root.name)))
        unlisted.set(part, [...(unlisted.get(part) ?? NONE), ...root.watches]);
  }
  for (const { name, watches, isResolved, isDerived } of carriers)
    for (const part of byWord.get(wordOfName(name)) ?? NONE) {
      const inWarehouse = name.filter((step) => step !== MODEL);
      const offset = part.region && findTable(part.region, name, isDerived);
      const isNamed =
        (!isResolved || part.region) &&
        part.names.some((each) =>
          each[0] === MODEL ? name[0] === MODEL && each[1] === name[1] : mayBeSameTable(each, inWarehouse),
        );
      if (offset !== undefined || isNamed)
        tie(part, watches, offset === undefined ? part.line : (part.region?.text.lineAt(offset) ?? 1));
    }
  const [mentions, unresolvedUses] = [new Map<OpenedFile, ColumnUse[]>(), new Map<Watch, UnresolvedUse[]>()];
  const search = new WordSearch();
  // A constant with the table's name, or rows that leave their query, may reach any code whose table is not known.
  const handedOn = new Set([
    ...[...ties].flatMap(([{ namesColumns }, own]) => (namesColumns ? [] : [...own.keys()])),
    ...[...results].flatMap(([plan, resolved]) =>
      !returnsRows(plan) || resolved instanceof DriftError ? [] : [...watchesIn(resolved.relation)],
    ),
  ]);
  for (const part of parts) {
    const { source, reason, region, names, namesColumns } = part;
    const tied = ties.get(part) ?? new Map<Watch, number>();
    const mayBe = ({ name }: Carrier): boolean =>
      region?.isOpen === true ||
      names.some((each) => isVague(each) && (each.at(-1)?.includes('/') || mayBeSameTable(each, name)));
    const guessed = roots
      .filter(mayBe)
      .flatMap(({ watches }) =>
        [...watches].filter(
          (watch) => (!watch.values || handedOn.has(watch)) && watch.path.length > 0 && !part.explained?.has(watch),
        ),
      );
    for (const watch of new Set([...tied.keys(), ...guessed])) {
      if (watch.wantsOnlyHarm) continue;
      const start = tied.get(watch);
      const isWholeTable = watch.path.length === 0 && !watch.values;
      // Such a part only adds columns to a query or a declaration that is resolved, and is no further use of the table.
      if (isWholeTable && namesColumns && (part.held || region)) continue;
      const named = isWholeTable ? start : search.lineOf(watch, part.texts());
      const line = named ?? (start !== undefined && !watch.values && !namesColumns ? starLineIn(region) : undefined);
      if (line !== undefined)
        append(mentions, source, {
          watch,
          line,
          start: line,
          effect: 'mentions',
          via: NONE,
          namesTable: (start !== undefined || handedOn.has(watch)) && named !== undefined,
        });
      if (line !== undefined || (start !== undefined && !namesColumns) || unlisted.get(part)?.includes(watch))
        append(unresolvedUses, watch, { file: source.file, line: start ?? part.line, reason });
    }
  }
  return { mentions, unresolvedUses };
}

function wordOfName(name: readonly string[]): string {
  return lastWordOf(name.at(-1) ?? '');
}

function carriersOf(plan: Plan, { relation }: Resolved): Carrier[] {
  const watches = watchesIn(relation);
  return watches.size > 0
    ? namesCreatedBy(plan).map((name) => ({ name, watches, isResolved: true, isDerived: true }))
    : [];
}

/** A `*` in SQL that is not resolved stands for every column's name. */
function starLineIn(region: Region | undefined): number | undefined {
  const offset = region?.kind === 'sql' ? region.text.text.search(/(?<=\b(select|distinct|set|insert) |\.|, )\*/) : -1;
  return offset === -1 ? undefined : region?.text.lineAt(offset);
}
