import type { Moment } from '../diff/column-types.js';
import type { StructType } from '../mapping/spark/types.js';
import { groupBy, maxBy, NONE } from '../support/collections.js';
import { DriftError, withinStack } from '../support/errors.js';
import type { QueryFile } from './files.js';
import { HOLE } from './queries/passage.js';
import type { Plan, Script } from './queries/plan.js';
import { MODEL, shownName } from './queries/plan.js';
import type { Query } from './queries/query.js';
import type { Token } from './queries/tokens.js';
import { piecesOf } from './queries/tokens.js';
import type { Relation } from './relation.js';
import { columnsOfStruct, qualified, UNKNOWN_COLUMNS } from './relation.js';
import type { TableLookup } from './resolver.js';
import { QueryResolver } from './resolver.js';
import { Trace } from './trace.js';
import type { Mark } from './values.js';
import { isHeld, isReached, UNTYPED } from './values.js';
import { mayBeSameTable } from './watch.js';
import type { WatchedTable } from './watched-table.js';

/** A plan, resolved with the tables as they are at one moment. */
export interface Resolved {
  readonly relation: Relation;
  readonly trace: Trace;
}

/** The real columns of the tables that do not change. */
export interface OtherTables {
  readonly names: readonly (readonly string[])[];
  typeOf(name: readonly string[]): StructType | undefined;
}

/** What a written name may mean. */
type TableMeaning = { readonly name: readonly string[] } & (
  | { table: WatchedTable }
  | { definition: Plan; isAlias?: true }
  | { isOther: true }
);

/** The meaning of a name, and whether that is only one of several that it may have. */
interface TableMatch {
  readonly meaning: TableMeaning;
  readonly isDoubtful: boolean;
}

/** After a table's name, these read its rows at another time or with further columns. */
const SUFFIX = /^(changes|(branch|tag|snapshot_id|at_timestamp)_.*)$/;

/** Knows what each table name means, and resolves plans with that. */
export class Catalog {
  private readonly candidates: ReadonlyMap<string | undefined, TableMeaning[]>;
  private readonly results = new Map<Plan, Record<Moment, Resolved> | DriftError>();

  constructor(
    tables: readonly WatchedTable[],
    /** The plans that a watched table may reach, each with its file. */
    private readonly files: ReadonlyMap<Plan, QueryFile>,
    private readonly others: OtherTables,
  ) {
    const definitions = [...files.keys()].flatMap((definition): TableMeaning[] => {
      const { creates } = definition;
      if (!creates || creates.isTemporary) return [];
      return [
        { name: inDatabase(creates.name, definition), definition },
        ...(creates.alias ? [{ name: [MODEL, creates.alias], definition, isAlias: true } as const] : NONE),
      ];
    });
    const all = [
      ...tables.map((table) => ({ name: table.name, table })),
      ...definitions,
      ...others.names.map((name) => ({ name, isOther: true }) as const),
    ];
    this.candidates = groupBy<string | undefined, TableMeaning>(all, ({ name }) => name.at(-1));
  }

  /** A plan that cannot be resolved gives the reason. */
  resolve(plan: Plan, moment: Moment): Resolved | DriftError {
    if (!this.results.has(plan)) {
      this.results.set(plan, new DriftError('it refers to itself'));
      // Both moments share one parse, whose tree is then let go.
      const both = (query: Query): Record<Moment, Resolved> => ({
        before: this.resolveAnew(plan, query, 'before'),
        after: this.resolveAnew(plan, query, 'after'),
      });
      this.results.set(
        plan,
        withinStack(() => both(plan.query())),
      );
    }
    const result = this.results.get(plan) as Record<Moment, Resolved> | DriftError;
    return result instanceof DriftError ? result : result[moment];
  }

  private resolveAnew(plan: Plan, query: Query, moment: Moment): Resolved {
    const trace = new Trace();
    const lookUp: TableLookup = (source) => {
      const relation =
        'query' in source ? this.resultOf(source, moment, trace) : this.lookUp(source, plan, moment, trace);
      for (const { value } of relation.columns)
        for (const mark of value.marks) if (isHeld(mark)) trace.held.add(mark.watch);
      return relation;
    };
    const relation = new QueryResolver(lookUp, trace, plan.line).statement(query, plan);
    const isFiltered = (mark: Mark): boolean => trace.filters.has(mark.watch);
    return {
      relation:
        trace.filters.size > 0
          ? withMarks(relation, (mark) => (isFiltered(mark) ? { ...mark, isFiltered: true } : mark))
          : relation,
      trace,
    };
  }

  private lookUp(written: readonly Token[], plan: Plan, moment: Moment, trace: Trace): Relation {
    const site = written[0] as Token;
    // In a pipeline of Databricks, `LIVE` stands for its own database.
    const short = written.map(({ text }) => text).slice(Number(written.length === 2 && site.text === 'live'));
    const view = plan.inputs.find(({ creates }) => creates?.isTemporary && creates.name.join('.') === short.join('.'));
    const whole = inDatabase(short, plan);
    const hasSuffix = whole.length > 1 && SUFFIX.test(whole.at(-1) ?? '') && !this.matchFor(whole, plan);
    const name = hasSuffix ? inDatabase(short.slice(0, -1), plan) : whole;
    const { meaning, isDoubtful } = (view ? undefined : this.matchFor(name, plan)) ?? {};
    let relation = view ? this.resultOf(view, moment, trace) : UNKNOWN_COLUMNS;
    const doubted = (mark: Mark): Mark => (isDoubtful ? { ...mark, doubt: mark.doubt ?? 'table' } : mark);
    if (!view && !(meaning && 'isOther' in meaning)) trace.sources.set(name.join('.'), meaning?.name ?? name);
    if (meaning && 'table' in meaning) {
      const marks = meaning.table.whole.map(doubted);
      const removals = marks.filter((mark) => isReached(mark) && mark.watch.change === 'removal');
      trace.tables.add(meaning.table);
      trace.use({ marks }, site.line);
      if (moment === 'after' && removals.length > 0) trace.refuse(site, site.line, removals);
      relation = meaning.table.columns[moment];
    } else if (meaning && 'definition' in meaning) relation = this.viewOf(meaning.definition, plan, moment, trace);
    else if (meaning) relation = columnsOfStruct({ type: this.others.typeOf(meaning.name) ?? UNTYPED, marks: NONE }, 1);
    const { columns, open } = isDoubtful ? withMarks(relation, doubted) : relation;
    return qualified(
      {
        columns: columns.map((column) => ({ ...column, line: site.line })),
        open: hasSuffix && whole.at(-1) === 'changes' ? [NONE] : open,
      },
      view ? short : meaning && meaning.name.length > name.length ? meaning.name : name,
    );
  }

  /** A model's real schema is not known, so any fits it. */
  private matchFor(name: readonly string[], plan: Plan): TableMatch | undefined {
    const last = name.at(-1) ?? '';
    const own = this.files.get(plan);
    const isPath = last.includes('/');
    const isVague = isPath || last.includes(HOLE);
    const keys = isPath ? last.split(/[/.]/).flatMap(piecesOf).reverse() : piecesOf(last);
    const fitting = keys
      .flatMap((key) => this.candidates.get(key) ?? [])
      .filter((each) => {
        if (
          'definition' in each &&
          (each.definition === plan ||
            (each.name[0] === MODEL && name[0] !== MODEL && this.files.get(each.definition) === own))
        )
          return false;
        if (name[0] === MODEL) return each.name[0] === MODEL && !('isAlias' in each);
        return isPath || each.name[0] === MODEL || mayBeSameTable(name, each.name);
      });
    const overlap = (each: TableMeaning): number =>
      each.name[0] === MODEL ? 0 : Math.min(each.name.length, name.length);
    const nearness = (each: TableMeaning): number => {
      if (!('definition' in each)) return 'table' in each ? 0.9 : 0;
      const file = this.files.get(each.definition);
      return file === own ? 0.5 : file?.project === own?.project ? 0.2 : 0.1;
    };
    const meaning = maxBy(fitting, (each) => overlap(each) + nearness(each));
    if (!meaning) return undefined;
    const hasRival = fitting.some(
      (each) =>
        overlap(each) === overlap(meaning) &&
        !('isAlias' in each || 'isAlias' in meaning || mayBeSameTable(each.name, meaning.name)),
    );
    const hasParameter = name.slice(-meaning.name.length).some((part) => part.includes(HOLE));
    return {
      meaning,
      isDoubtful: isVague || hasParameter || hasRival || (meaning.name[0] === MODEL) !== (name[0] === MODEL),
    };
  }

  /** The columns of a DataFrame or a temporary view, which reads on behalf of the plan that uses it. */
  private resultOf(input: Plan, moment: Moment, trace: Trace): Relation {
    const resolved = this.resolve(input, moment);
    if (resolved instanceof DriftError) return UNKNOWN_COLUMNS;
    for (const [key, name] of resolved.trace.sources) trace.sources.set(key, name);
    for (const definition of resolved.trace.definitions) trace.definitions.add(definition);
    return resolved.relation;
  }

  private viewOf(definition: Plan, reader: Plan, moment: Moment, trace: Trace): Relation {
    const resolved = this.resolve(definition, moment);
    trace.definitions.add(definition);
    if (resolved instanceof DriftError) return UNKNOWN_COLUMNS;
    if (this.files.get(definition) === this.files.get(reader)) return resolved.relation;
    const name = shownName(definition.creates?.name ?? NONE);
    return withMarks(resolved.relation, (mark) => ({ ...mark, via: [...mark.via, name] }));
  }
}

function inDatabase(name: readonly string[], { database }: Plan): readonly string[] {
  return name.length === 1 ? [...database, ...name] : name;
}

function withMarks(relation: Relation, change: (mark: Mark) => Mark): Relation {
  const columns = relation.columns.map((column) => ({
    ...column,
    value: { ...column.value, marks: column.value.marks.map(change) },
    namedBy: column.namedBy?.map(change) ?? NONE,
  }));
  return { ...relation, columns };
}

/** The names under which other files can read a plan's result. */
export function namesCreatedBy(plan: Plan): (readonly string[])[] {
  const { creates } = plan;
  return !creates || creates.isTemporary
    ? []
    : [inDatabase(creates.name, plan), ...(creates.alias ? [[MODEL, creates.alias]] : NONE)];
}

/** What code that is not followed gives back may end up in any of these. */
export function namesDefinedIn({ plans, defines }: Script): (readonly string[])[] {
  return [...defines, ...plans.flatMap(namesCreatedBy)];
}
