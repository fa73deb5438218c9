import type { Moment } from '../diff/column-types.js';
import type { StructType } from '../mapping/spark/types.js';
import { getOrCreate, groupBy, maxBy, NONE } from '../support/collections.js';
import { DriftError, withinStack } from '../support/errors.js';
import { code } from '../support/wording.js';
import type { QueryFile } from './files.js';
import { MODEL } from './queries/dbt.js';
import { HOLE } from './queries/passage.js';
import type { Query } from './queries/query.js';
import type { SqlParser } from './queries/sqlparser/parse.js';
import { parseQuery } from './queries/sqlparser/parse.js';
import type { Creation, Statement } from './queries/statements.js';
import type { Token } from './queries/tokens.js';
import type { Relation } from './relation.js';
import { columnsOfStruct, qualified, UNKNOWN_COLUMNS } from './relation.js';
import { QueryResolver } from './resolver.js';
import type { Mark } from './values.js';
import { isReached, Trace, UNTYPED } from './values.js';
import type { WatchedTable } from './watch.js';
import { mayBeSameTable } from './watch.js';

/** A statement, resolved with the tables as they are at one moment. */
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
  | { definition: Statement }
  | { isOther: true }
);

/** What people call a model or a view. */
export function shownName({ name }: Creation): string {
  return name.filter((part) => part !== MODEL).join('.');
}

/** Knows what each table name means, and resolves statements with that. */
export class Catalog {
  private readonly candidates: ReadonlyMap<string | undefined, TableMeaning[]>;
  private readonly queries = new Map<Statement, Query | DriftError>();
  private readonly results = {
    before: new Map<Statement, Resolved | DriftError>(),
    after: new Map<Statement, Resolved | DriftError>(),
  };

  constructor(
    tables: readonly WatchedTable[],
    /** The statements that a watched table may reach, each with its file. */
    private readonly files: ReadonlyMap<Statement, QueryFile>,
    /** The models that may pass a watched table on in a way that is not understood. */
    private readonly opaqueNames: ReadonlySet<string>,
    private readonly others: OtherTables,
    private readonly parse: SqlParser,
  ) {
    const definitions = [...files.keys()].flatMap((definition) =>
      definition.creates && !definition.creates.isTemporary
        ? { name: inDatabase(definition.creates.name, definition), definition }
        : [],
    );
    const all = [
      ...tables.map((table) => ({ name: table.name, table })),
      ...definitions,
      ...others.names.map((name) => ({ name, isOther: true }) as const),
    ];
    this.candidates = groupBy<string | undefined, TableMeaning>(all, ({ name }) => name.at(-1));
  }

  /** A statement that cannot be resolved gives the reason. */
  resolve(statement: Statement, moment: Moment): Resolved | DriftError {
    const results = this.results[moment];
    if (!results.has(statement)) {
      results.set(statement, new DriftError('it refers to itself'));
      results.set(
        statement,
        withinStack(() => this.resolveAnew(statement, moment)),
      );
    }
    return results.get(statement) as Resolved | DriftError;
  }

  private resolveAnew(statement: Statement, moment: Moment): Resolved {
    const query = getOrCreate(this.queries, statement, () =>
      withinStack(() => parseQuery(statement.tokens, this.parse)),
    );
    if (query instanceof DriftError) throw query;
    const trace = new Trace();
    const lookUp = (written: readonly Token[]): Relation => {
      const { line } = written[0] as Token;
      const [name, { columns, open }] = this.lookUp(written, statement, moment, trace);
      const last = name.at(-1) ?? '';
      if (open.length > 0 && name[0] === MODEL && this.opaqueNames.has(last))
        trace.doubt ??= `it reads ${code(last)}, which is not understood`;
      return qualified({ columns: columns.map((column) => ({ ...column, line })), open }, name);
    };
    const resolver = new QueryResolver(lookUp, trace, statement.tokens[0]?.line ?? 1);
    return { relation: resolver.statement(query, statement.creates?.columns ?? NONE), trace };
  }

  private lookUp(
    written: readonly Token[],
    statement: Statement,
    moment: Moment,
    trace: Trace,
  ): [qualifier: readonly string[], Relation] {
    const short = written.map(({ text }) => text);
    const name = inDatabase(short, statement);
    for (let view = statement.earlier; view; view = view.earlier)
      if (view.creates?.isTemporary && view.creates.name.join('.') === short.join('.'))
        return [short, this.viewOf(view, statement, moment, trace)];
    const [best, rival] = this.bestFor(name, statement);
    const isVague = name.slice(-(best?.name.length ?? name.length)).some((part) => part.includes(HOLE));
    if (isVague) trace.doubt ??= 'a table is a parameter';
    else if (best && !('isOther' in best) && (rival || (best.name[0] === MODEL) !== (name[0] === MODEL)))
      trace.doubt ??= `${code(name.join('.'))} may be one of several tables`;
    else if (best) {
      const qualifier = best.name.length > name.length ? best.name : name;
      if ('table' in best) return [qualifier, watchedColumns(best.table, written[0] as Token, moment, trace)];
      if ('definition' in best) return [qualifier, this.viewOf(best.definition, statement, moment, trace)];
      return [qualifier, columnsOfStruct({ type: this.others.typeOf(best.name) ?? UNTYPED, marks: NONE }, 1)];
    }
    return [name, UNKNOWN_COLUMNS];
  }

  /** The meaning that fits best, and another table that fits as well. A model's real schema is not known, so any fits. */
  private bestFor(name: readonly string[], statement: Statement): [best?: TableMeaning, rival?: TableMeaning] {
    const own = this.files.get(statement);
    const fitting = (this.candidates.get(name.at(-1)) ?? NONE).filter((each) => {
      if ('definition' in each && this.files.get(each.definition) === own && each.name[0] === MODEL) return false;
      if ('definition' in each && each.definition === statement) return false;
      return name[0] === MODEL ? each.name[0] === MODEL : each.name[0] === MODEL || mayBeSameTable(name, each.name);
    });
    const overlap = (each: TableMeaning): number =>
      each.name[0] === MODEL ? 0 : Math.min(each.name.length, name.length);
    const nearness = (each: TableMeaning): number => {
      if (!('definition' in each)) return 'table' in each ? 0.9 : 0;
      const file = this.files.get(each.definition);
      return file === own ? 0.5 : file?.project === own?.project ? 0.2 : 0.1;
    };
    const best = maxBy(fitting, (each) => overlap(each) + nearness(each));
    const rival =
      best && fitting.find((each) => overlap(each) === overlap(best) && !mayBeSameTable(each.name, best.name));
    return [best, rival];
  }

  private viewOf(definition: Statement, reader: Statement, moment: Moment, trace: Trace): Relation {
    if (!this.files.has(definition)) return UNKNOWN_COLUMNS;
    const [name, resolved] = [shownName(definition.creates as Creation), this.resolve(definition, moment)];
    if (resolved instanceof DriftError || (resolved.trace.doubt && resolved.relation.open.length > 0))
      trace.doubt ??= `it reads ${code(name)}, which is not understood`;
    if (resolved instanceof DriftError) return UNKNOWN_COLUMNS;
    const { columns, open } = resolved.relation;
    if (this.files.get(definition) === this.files.get(reader)) return resolved.relation;
    const passed = (marks: readonly Mark[] = NONE): Mark[] =>
      marks.map((mark) => ({ ...mark, via: [...mark.via, name] }));
    return {
      open,
      columns: columns.map((column) => ({
        ...column,
        value: { ...column.value, marks: passed(column.value.marks) },
        renamedBy: passed(column.renamedBy),
      })),
    };
  }
}

function inDatabase(name: readonly string[], { database }: Statement): readonly string[] {
  return name.length === 1 ? [...database, ...name] : name;
}

function watchedColumns(table: WatchedTable, name: Token, moment: Moment, trace: Trace): Relation {
  const marks = table.watches.map(
    (watch): Mark => ({ watch, rest: moment === 'before' ? watch.path : watch.newPath, via: NONE }),
  );
  const type = table[moment];
  trace.tables.add(table);
  trace.use({ marks: table.before ? marks.filter(isReached) : marks }, name.line);
  const removals = marks.filter((mark) => isReached(mark) && mark.watch.change === 'removal');
  if (moment === 'after' && removals.length > 0) trace.refuse(name, name.line, removals);
  return columnsOfStruct({ type: type ?? UNTYPED, marks }, name.line);
}
