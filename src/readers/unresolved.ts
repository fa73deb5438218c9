import type { UnresolvedUse } from '../rules/finding.js';
import { append, getOrCreate, lazy, NONE, present } from '../support/collections.js';
import { DriftError } from '../support/errors.js';
import type { Resolved } from './catalog.js';
import { namesCreatedBy, namesDefinedIn } from './catalog.js';
import type { ColumnUse } from './effects.js';
import type { Excerpt } from './queries/passage.js';
import { HOLE } from './queries/passage.js';
import type { Plan, Region } from './queries/plan.js';
import { MODEL } from './queries/plan.js';
import { lastWordOf, spelledOut, wordsIn } from './queries/tokens.js';
import type { OpenedFile } from './reach.js';
import { hasOpenTable } from './reach.js';
import type { Relation } from './relation.js';
import { findTable } from './table-mentions.js';
import { isHeld } from './values.js';
import type { Watch } from './watch.js';
import { mayBeSameTable, spellingsOf } from './watch.js';
import type { WatchedTable } from './watched-table.js';

/** A table, a view or a model that has some of the watched columns. */
interface Carrier {
  readonly name: readonly string[];
  readonly watches: ReadonlySet<Watch>;
  /** Its definition is resolved, so a resolved query on it hides nothing. */
  readonly isResolved: boolean;
  readonly isDerived: boolean;
}

/** A region, or what a plan leaves open. */
interface OpenPart {
  readonly source: OpenedFile;
  readonly reason: string;
  readonly line: number;
  readonly region?: Region | undefined;
  /** The tables that it is known to read. */
  readonly names: readonly (readonly string[])[];
  /** The watched columns that it is known to get. */
  readonly held?: Iterable<Watch> | undefined;
  /** The columns of which a resolved plan tells all. */
  readonly explained?: ReadonlySet<Watch> | undefined;
  /** It can use a column only by naming it. */
  readonly namesColumns: boolean;
  /** The names under which it may pass a column on. */
  readonly defines: readonly (readonly string[])[];
  /** It lists the columns that it passes on, so only their values are lost to sight. */
  readonly listsColumns?: boolean;
  /** Where it may name a column. */
  texts(): readonly Excerpt[];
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
      const offset = part.region && findTable(part.region, name, isDerived);
      const isNamed =
        (!isResolved || part.region) &&
        part.names.some((each) =>
          each[0] === MODEL
            ? name[0] === MODEL && each[1] === name[1]
            : mayBeSameTable(
                each,
                name.filter((step) => step !== MODEL),
              ),
        );
      if (offset !== undefined || isNamed)
        tie(part, watches, offset === undefined ? part.line : (part.region?.text.lineAt(offset) ?? 1));
    }
  const [mentions, unresolvedUses] = [new Map<OpenedFile, ColumnUse[]>(), new Map<Watch, UnresolvedUse[]>()];
  const search = new WordSearch();
  for (const part of parts) {
    const { source, reason, region, names, namesColumns } = part;
    const tied = ties.get(part) ?? new Map<Watch, number>();
    const mayBe = ({ name }: Carrier): boolean =>
      region?.isOpen === true ||
      names.some((each) => isVague(each) && (each.at(-1)?.includes('/') || mayBeSameTable(each, name)));
    const guessed = roots
      .filter(mayBe)
      .flatMap(({ watches }) =>
        [...watches].filter((watch) => !watch.values && watch.path.length > 0 && !part.explained?.has(watch)),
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
          namesTable: start !== undefined && named !== undefined,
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

function isVague(name: readonly string[]): boolean {
  return /[\ue000/]/.test(name.at(-1) ?? '');
}

function watchesIn({ columns }: Relation): Set<Watch> {
  return new Set(columns.flatMap(({ value }) => value.marks.filter(isHeld).map(({ watch }) => watch)));
}

function carriersOf(plan: Plan, { relation }: Resolved): Carrier[] {
  const watches = watchesIn(relation);
  return watches.size > 0
    ? namesCreatedBy(plan).map((name) => ({ name, watches, isResolved: true, isDerived: true }))
    : [];
}

function openPartsOf(source: OpenedFile, results: ReadonlyMap<Plan, Resolved | DriftError>): OpenPart[] {
  const { plans, regions, defines } = source.script;
  // What is not resolved may define a view or a variable, so any loose word of the file may be one of its columns.
  const texts = lazy((): Excerpt[] => [
    ...regions.map(({ text }) => text),
    ...plans.map((plan) => {
      const result = results.get(plan);
      return !result || result instanceof DriftError ? plan.text : spelledOut(result.trace.looseNames);
    }),
  ]);
  const ofRegions = regions.map(
    (region): OpenPart => ({
      source,
      region,
      reason: region.reason,
      line: region.text.lineAt(0),
      names: region.names ?? NONE,
      namesColumns: region.namesColumns === true,
      defines,
      texts: region.namesColumns || (region.isOpen && region.kind === 'text') ? () => [region.text] : texts,
    }),
  );
  const macros = regions.find(({ names, namesColumns }) => names && !namesColumns);
  const ofPlans = plans.flatMap((plan): OpenPart[] => {
    const result = results.get(plan);
    const shared = {
      source,
      line: plan.text.text === '' ? Math.max(plan.text.lineAt(0), plan.line) : plan.line,
      names: NONE,
      namesColumns: false,
      defines: namesCreatedBy(plan),
      texts,
    };
    if (!result) return [];
    if (result instanceof DriftError)
      return [
        {
          ...shared,
          reason: result.message,
          region: { reason: result.message, text: plan.text, kind: 'sql', isOpen: hasOpenTable(plan) },
        },
      ];
    const { trace, relation } = result;
    const names = [...trace.sources.values()];
    const escapes = plan.result === 'escapes';
    const reason = plan.gap ?? (escapes ? 'its DataFrame goes to code that is not followed' : undefined);
    const strings = spelledOut(trace.strings);
    const own = lazy(() => [spelledOut(trace.looseNames), strings]);
    return [
      ...(reason === undefined
        ? NONE
        : [
            {
              ...shared,
              reason,
              names,
              held: escapes ? watchesIn(relation) : trace.held,
              defines: escapes ? namesDefinedIn(source.script) : shared.defines,
            },
          ]),
      {
        ...shared,
        reason: names.some(isVague) ? 'its table is a parameter' : 'it reads what is not resolved',
        names,
        namesColumns: true,
        listsColumns: relation.open.length === 0 || plan.result === 'followed',
        texts: own,
      },
      ...(trace.strings.length > 0
        ? [
            {
              ...shared,
              reason: 'a string names the table',
              region: { reason: '', text: strings, kind: 'text' } as const,
              explained: trace.held,
              texts: own,
            },
          ]
        : NONE),
      // The program may compare a value after it has left the query, or take it from a constant that is not followed.
      {
        ...shared,
        reason: 'code that is not followed has the value',
        held: trace.uses.flatMap(({ mark }) => (mark.watch.values ? mark.watch : [])),
        namesColumns: true,
        defines: NONE,
      },
      ...(macros
        ? [
            {
              ...shared,
              reason: macros.reason,
              held: trace.held,
              namesColumns: true,
              defines: NONE,
              texts: () => [macros.text],
            },
          ]
        : NONE),
    ];
  });
  return [...ofPlans, ...ofRegions];
}

/** A `*` in SQL that is not resolved stands for every column's name. */
function starLineIn(region: Region | undefined): number | undefined {
  const offset = region?.kind === 'sql' ? region.text.text.search(/(?<=\b(select|distinct|set|insert) |\.|, )\*/) : -1;
  return offset === -1 ? undefined : region?.text.lineAt(offset);
}

/** Where a text has, in quotes, the values that a column loses. */
export function valueOffsets(text: string, { values }: Watch): number[] {
  return (values?.leaving ?? [])
    .flatMap((value) => [text.indexOf(`'${value}'`), text.indexOf(`"${value}"`)])
    .filter((offset) => offset !== -1);
}

/** Finds a column's name, or a value in quotes. It takes each text apart only once. */
class WordSearch {
  private readonly words = new Map<Excerpt, Map<string, number>>();
  private readonly found = new Map<readonly Excerpt[], Map<Watch, number | undefined>>();

  lineOf(watch: Watch, texts: readonly Excerpt[]): number | undefined {
    return getOrCreate(
      getOrCreate(this.found, texts, () => new Map()),
      watch,
      () => {
        const lines = texts.flatMap((text) => this.offsetsIn(text, watch).map((offset) => text.lineAt(offset)));
        return lines.length > 0 ? lines.reduce((first, second) => Math.min(first, second)) : undefined;
      },
    );
  }

  private offsetsIn(excerpt: Excerpt, watch: Watch): number[] {
    const { text } = excerpt;
    if (watch.values) return valueOffsets(text, watch);
    const words = getOrCreate(this.words, excerpt, () => wordsIn(text));
    return present(spellingsOf(watch).map((word) => words.get(word)));
  }
}
