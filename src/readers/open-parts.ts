import { lazy, NONE } from '../support/collections.js';
import { DriftError } from '../support/errors.js';
import type { Resolved } from './catalog.js';
import { namesCreatedBy, namesDefinedIn } from './catalog.js';
import type { Excerpt } from './queries/passage.js';
import type { Plan, Region } from './queries/plan.js';
import { returnsRows } from './queries/plan.js';
import { spelledOut } from './queries/tokens.js';
import type { OpenedFile } from './reach.js';
import { hasOpenTable } from './reach.js';
import type { Relation } from './relation.js';
import { isHeld } from './values.js';
import type { Watch } from './watch.js';

/** A region, or what a plan leaves open. */
export interface OpenPart {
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

export function openPartsOf(source: OpenedFile, results: ReadonlyMap<Plan, Resolved | DriftError>): OpenPart[] {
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
  const program = regions.flatMap(({ kind, text }) => (kind === 'spark' ? text : []));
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
    const { asides } = plan;
    const namedIn = (where: OpenPart['texts'], why: string, held: Iterable<Watch>): [OpenPart] => [
      { ...shared, reason: why, held, namesColumns: true, defines: NONE, texts: where },
    ];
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
      ...namedIn(
        texts,
        'code that is not followed has the value',
        trace.uses.flatMap(({ mark }) => (mark.watch.values ? mark.watch : [])),
      ),
      // A program that collects whole rows may take any column from them, as in `row.fax`.
      ...(program.length > 0 && (returnsRows(plan) || plan.isInspected)
        ? namedIn(
            () => program,
            `its ${returnsRows(plan) ? 'rows' : 'columns'} go to code that is not followed`,
            [...watchesIn(relation)].filter(isLost),
          )
        : NONE),
      ...(macros ? namedIn(() => [macros.text], macros.reason, trace.held) : NONE),
      ...(asides
        ? namedIn(() => [asides], 'a hint or a name in double quotes may be the column', [...trace.held].filter(isLost))
        : NONE),
    ];
  });
  return [...ofPlans, ...ofRegions];
}

function isLost({ change }: Watch): boolean {
  return change === 'removal' || change === 'rename';
}

export function isVague(name: readonly string[]): boolean {
  return /[\ue000/]/.test(name.at(-1) ?? '');
}

export function watchesIn({ columns }: Relation): Set<Watch> {
  return new Set(columns.flatMap(({ value }) => value.marks.filter(isHeld).map(({ watch }) => watch)));
}
