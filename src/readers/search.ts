import { append, groupBy, NONE } from '../support/collections.js';
import { DriftError } from '../support/errors.js';
import type { OtherTables, Resolved } from './catalog.js';
import { Catalog } from './catalog.js';
import type { ColumnUse } from './effects.js';
import { strongest, usesIn } from './effects.js';
import type { QueryFile } from './files.js';
import type { Plan } from './queries/plan.js';
import type { SqlParser } from './queries/sql/parse.js';
import { Reach } from './reach.js';
import type { Account } from './unresolved.js';
import { accountFor } from './unresolved.js';
import type { Watch } from './watch.js';
import { spellingsOf } from './watch.js';
import type { WatchedTable } from './watched-table.js';

/** A use of a column, with its file. */
export interface FoundUse extends ColumnUse {
  readonly source: QueryFile;
}

export interface SearchResult extends Pick<Account, 'unresolvedUses'> {
  readonly uses: ReadonlyMap<Watch, readonly FoundUse[]>;
  /** For each table, the files in which a resolved query names it. */
  readonly tablesRead: ReadonlyMap<WatchedTable, readonly QueryFile[]>;
}

/** Finds the queries that each watched column has, by resolving them with its table as it was and as it will be. */
export function searchReaders(
  files: readonly QueryFile[],
  tables: readonly WatchedTable[],
  others: OtherTables,
  parse: SqlParser,
): SearchResult {
  const reach = new Reach(files, tables, parse);
  const catalog = new Catalog(tables, reach.plans, others);
  const plans = reach.opened
    .flatMap(({ script }) => script.plans)
    .filter((plan) => reach.plans.has(plan) || reach.vague.has(plan));
  const results = new Map(plans.map((plan) => [plan, catalog.resolve(plan, 'before')]));
  const { mentions, unresolvedUses } = accountFor(reach.opened, results, tables);
  const byPlan = new Map<Plan, ColumnUse[]>();
  const tablesRead = new Map<WatchedTable, QueryFile[]>();
  for (const [plan, before] of results) {
    if (before instanceof DriftError || !reach.plans.has(plan)) continue;
    const after = catalog.resolve(plan, 'after') as Resolved;
    byPlan.set(plan, [...usesIn(plan, before, after), ...strayMentions(plan, before, after)]);
    for (const table of before.trace.tables) append(tablesRead, table, reach.plans.get(plan) as QueryFile);
  }
  for (const [plan, own] of byPlan) if (plan.exposure !== undefined) own.push(...failuresAbove(plan, results, byPlan));
  const uses = new Map<Watch, FoundUse[]>();
  for (const source of reach.opened) {
    const all = [...source.script.plans.flatMap((plan) => byPlan.get(plan) ?? []), ...(mentions.get(source) ?? NONE)];
    for (const [watch, own] of groupBy(all, (each) => each.watch))
      for (const use of strongest(own)) append(uses, watch, { ...use, source });
  }
  return { uses, unresolvedUses, tablesRead };
}

/** A name that no schema declares may be a nested field that the table has flattened. */
function strayMentions({ line: start }: Plan, { trace }: Resolved, after: Resolved): ColumnUse[] {
  const strays = trace.strayNames.filter((name) => after.trace.strayNames.includes(name));
  return [...(strays.length > 0 ? trace.held : NONE)].flatMap((watch) => {
    const name = watch.values ? undefined : strays.find(({ text }) => spellingsOf(watch).includes(text));
    return name ? { watch, line: name.line, start, effect: 'mentions', via: NONE, namesTable: true } : [];
  });
}

/** An exposure is harmed with each model above it, though it may not get the column itself. */
function failuresAbove(
  exposure: Plan,
  results: ReadonlyMap<Plan, Resolved | DriftError>,
  byPlan: ReadonlyMap<Plan, readonly ColumnUse[]>,
): ColumnUse[] {
  const above = new Set([exposure]);
  for (const plan of above) {
    const result = results.get(plan);
    for (const definition of result && !(result instanceof DriftError) ? result.trace.definitions : NONE)
      above.add(definition);
  }
  const { line } = exposure;
  return [...above]
    .flatMap((plan) => byPlan.get(plan) ?? [])
    .flatMap(({ watch, effect, outcome, via, defines }) =>
      (effect === 'fails' || outcome) && defines !== undefined
        ? { watch, line, start: line, effect: 'reads', via: [...via, defines], defines: exposure.exposure ?? '' }
        : [],
    );
}
