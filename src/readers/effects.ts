import { sameOuterType } from '../mapping/compare-types.js';
import type { SparkType } from '../mapping/spark/types.js';
import { childrenOf, isAtomic, isNumeric } from '../mapping/spark/types.js';
import type { Reader } from '../rules/finding.js';
import { EFFECTS } from '../rules/finding.js';
import { NONE, present, uniqueBy } from '../support/collections.js';
import { holdsAll } from '../targets/sql/atom-conversion.js';
import type { Resolved } from './catalog.js';
import { isSameValue } from './literals.js';
import type { Plan } from './queries/plan.js';
import { shownName } from './queries/plan.js';
import type { Relation } from './relation.js';
import { visibleColumns } from './relation.js';
import type { Use } from './trace.js';
import { isReached } from './values.js';
import type { Watch } from './watch.js';

/** What one line does with a watched column. */
export interface ColumnUse extends Pick<Reader, 'line' | 'effect' | 'via' | 'defines' | 'outcome'> {
  readonly watch: Watch;
  /** The line of its plan. */
  readonly start: number;
  /** It resolved before the change, and is sure to be harmed by it. */
  readonly isCertain?: boolean;
  /** For a mention: the file names the table too, or may get its name from one that does. */
  readonly namesTable?: boolean;
  /** For a query that names a value which is gone, or one which is new. */
  readonly value?: 'leaving' | 'arriving';
}

/** What a plan does with the watched columns, by how it resolves before and after the change. */
export function usesIn(plan: Plan, before: Resolved, after: Resolved): ColumnUse[] {
  const { line: start, creates, exposure, isUnsure } = plan;
  const defines = exposure ?? (creates?.isTemporary === false ? shownName(creates.name) : undefined);
  const told = (effect: Reader['effect'], { mark: { watch, via, doubt }, line }: Use): ColumnUse => ({
    watch,
    via,
    line,
    start,
    ...(defines !== undefined && { defines }),
    effect: doubt || isUnsure ? 'mentions' : effect,
    namesTable: true,
  });
  // What is refused on both sides is a column that no schema declares, or a limit of ours. A test is judged on the new side alone.
  const isTest = ({ mark }: Use): boolean => mark.watch.change === 'nullability' || mark.watch.change === 'value-added';
  const wasSound = [...before.trace.refusals.values()].every((uses) => uses.some(isTest));
  const refusals = [...after.trace.refusals].flatMap(([site, uses]) =>
    before.trace.refusals.has(site) ? uses.filter(isTest) : uses,
  );
  const failures = [...refusals, ...(creates?.isBound ? outgrownColumns(before.relation, after.relation) : NONE)];
  const isPlain = ({ mark: { watch } }: Use): boolean => !watch.wantsOnlyHarm && !watch.values;
  const getsNull = ({ mark }: Use): boolean =>
    mark.watch.leavesJson === true && isReached(mark) && mark.form !== 'computed';
  return [
    ...failures.map((use) => ({ ...told('fails', use), isCertain: wasSound })),
    ...[...before.trace.uses, ...after.trace.uses]
      .filter(isPlain)
      .map((use): ColumnUse => ({ ...told('reads', use), ...(getsNull(use) && { outcome: 'gets-null' }) })),
    ...before.trace.possibleUses.filter(isPlain).map((use) => told('mentions', use)),
    ...before.trace.comparisons.flatMap((use) => {
      const { change, values } = use.mark.watch;
      const value = (['arriving', 'leaving'] as const).find((key) =>
        values?.[key].some((each) => isSameValue(use.mark, use.value, each)),
      );
      return change === 'value-removed' && value ? { ...told('reads', use), value } : [];
    }),
  ];
}

/** A view with schema binding casts each column to the type that it had, and Spark refuses a cast that may lose something. */
function outgrownColumns(before: Relation, after: Relation): Use[] {
  const types = new Map(visibleColumns(before).map(({ name, value }) => [name, value.type]));
  const outgrows = (old: SparkType | undefined, next: SparkType): boolean => {
    if (!old || isAtomic(old) !== isAtomic(next) || (isAtomic(old) && sameOuterType(old, next))) return false;
    if (isAtomic(old) && isAtomic(next))
      return isNumeric(old) && isNumeric(next) && old.kind !== 'double' && !holdsAll(next, old);
    const [olds, nexts] = [childrenOf(old), childrenOf(next)];
    return olds.length !== nexts.length || nexts.some(({ type }, index) => outgrows(olds[index]?.type, type));
  };
  return visibleColumns(after).flatMap(({ name, value, line }) =>
    outgrows(types.get(name), value.type)
      ? value.marks.filter(({ watch }) => /^(retyping|addition)$/.test(watch.change)).map((mark) => ({ mark, line }))
      : [],
  );
}

function namingOnlyNewValues(uses: readonly ColumnUse[]): ColumnUse[] {
  const namingOld = new Set(uses.flatMap(({ value, start }) => (value === 'leaving' ? start : [])));
  const own = uses.filter(
    ({ value, effect, start }) => value === 'arriving' && effect === 'reads' && !namingOld.has(start),
  );
  return uniqueBy(own, ({ start }) => start).map((use) => ({ ...use, outcome: 'misses-stored-rows' }));
}

/** The uses of one column in one file, as one for each query. A mention counts only where nothing more is known. */
export function strongest(uses: readonly ColumnUse[]): ColumnUse[] {
  const mended = new Set(uses.flatMap(({ value, start }) => (value === 'arriving' ? start : [])));
  const judged = uses.flatMap((use): ColumnUse | [] => {
    if (use.value === 'arriving' || (use.effect === 'mentions' && use.watch.wantsOnlyHarm)) return [];
    const misses = use.value && use.effect === 'reads' && use.watch.values?.arriving.length && !mended.has(use.start);
    return misses ? { ...use, outcome: 'misses-value', isCertain: true } : use;
  });
  const rank = ({ effect, outcome, isCertain, namesTable }: ColumnUse): number =>
    EFFECTS.indexOf(effect) * 4 - Number(Boolean(outcome)) - Number(Boolean(isCertain)) - Number(Boolean(namesTable));
  const sorted = judged.toSorted((first, second) => rank(first) - rank(second) || first.line - second.line);
  const resolved = sorted.filter(({ effect }) => effect !== 'mentions');
  // A mention may stand for harm that the resolved queries of its file do not show.
  const mention = resolved.some(({ effect, outcome }) => effect === 'fails' || outcome)
    ? undefined
    : sorted.find(
        ({ effect, namesTable, line }) =>
          effect === 'mentions' &&
          (resolved.length === 0 || (namesTable && !resolved.some((use) => use.line === line))),
      );
  return [
    ...uniqueBy(
      uniqueBy(resolved, ({ start, defines }) => defines ?? start),
      ({ line }) => line,
    ),
    ...present([mention]),
    ...namingOnlyNewValues(uses),
  ];
}
