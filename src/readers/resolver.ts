import { groupBy, NONE, unique, uniqueBy } from '../support/collections.js';
import { DriftError } from '../support/errors.js';
import { LIMITS } from '../support/limits.js';
import { formatCount } from '../support/wording.js';
import { columnNameOf, Expressions } from './expressions.js';
import { fitByPosition, fitColumns } from './fit.js';
import type { NameScope } from './names.js';
import { resolveName, resolveStar } from './names.js';
import { HOLE } from './queries/passage.js';
import type { Plan } from './queries/plan.js';
import type { ColumnEdit, Expression, Join, Query, Select, SelectItem, SetOperation } from './queries/query.js';
import type { Token } from './queries/tokens.js';
import type { Output, Relation } from './relation.js';
import {
  changesInCount,
  hasQualifier,
  NO_COLUMNS,
  qualified,
  removalsIn,
  sideBySide,
  UNKNOWN_COLUMNS,
  visibleColumns,
} from './relation.js';
import type { Trace } from './trace.js';
import { computedFrom, oneOf } from './values.js';
import { traceInsert, traceModify } from './writes.js';

/** Gives the columns of a table, a view or a model by its name, or those of an earlier plan. */
export type TableLookup = (source: readonly Token[] | Plan) => Relation;

/** What a part of a query can see from outside. */
interface OuterScope {
  readonly outer: NameScope | undefined;
  readonly commonTables: ReadonlyMap<string, Relation>;
}

/** Resolves one statement as Spark's analyser does, and notes what it finds in a trace. */
export class QueryResolver {
  constructor(
    private readonly lookUp: TableLookup,
    private readonly trace: Trace,
    private readonly line: number,
  ) {}

  statement(query: Query, { result, creates }: Plan): Relation {
    const relation = this.resolve(query, { outer: undefined, commonTables: new Map() });
    if (result === 'used') this.useAll(relation);
    const named = creates ? this.renamed(relation, creates.columns, creates) : relation;
    if (creates?.isTemporary === false) this.refuseDuplicates(named, creates);
    return named;
  }

  /** A result may have two columns of one name, and a table or a view may not. */
  private refuseDuplicates(relation: Relation, site: object): void {
    for (const alike of groupBy(visibleColumns(relation), ({ name }) => name).values()) {
      const marks = alike.length > 1 ? alike.flatMap(({ namedBy = NONE }) => namedBy) : NONE;
      if (marks.length > 0) this.trace.refuse(site, (alike[0] as Output).line, marks);
    }
  }

  private useAll({ columns }: Relation): void {
    for (const { value, line } of columns) this.trace.use(value, line);
  }

  private expressions({ commonTables }: OuterScope): Expressions {
    return new Expressions(this.trace, (query, outer) => this.resolve(query, { outer, commonTables }), this.line);
  }

  private resolve(query: Query, setting: OuterScope): Relation {
    switch (query.kind) {
      case 'table': {
        const common = query.name.length === 1 ? setting.commonTables.get(query.name[0]?.text ?? '') : undefined;
        const relation = common ?? this.lookUp(query.name);
        this.trace.spend(relation.columns.length);
        return relation;
      }
      case 'plan':
        return this.lookUp(query.plan);
      case 'filter': {
        const relation = this.resolve(query.of, setting);
        this.expressions(setting).filter(query.uses, { relation, outer: relation.behind });
        return relation;
      }
      case 'edit':
        return this.edit(query, setting);
      case 'alias':
        return qualified(this.renamed(this.resolve(query.of, setting), query.columns, query), [query.name.text]);
      case 'generator':
        return this.generator(query.expression, setting);
      case 'select':
        return this.select(query, setting);
      case 'join':
        return this.join(query, setting);
      case 'union':
        return this.union(query, setting);
      case 'with': {
        const commonTables = new Map(setting.commonTables);
        // Spark analyses each, even one that is never used.
        for (const table of query.tables)
          commonTables.set(table.name, this.resolve(table.query, { ...setting, commonTables }));
        return this.resolve(query.body, { ...setting, commonTables });
      }
      case 'pivot': {
        const relation = this.resolve(query.of, setting);
        this.expressions(setting).use(query.uses, { relation, outer: setting.outer });
        // A pivot groups by all the other columns.
        this.useAll(relation);
        return qualified({ ...relation, open: [NONE] }, NONE);
      }
      case 'insert':
        traceInsert(
          query,
          this.resolve(query.target, setting),
          this.resolve(query.source, setting),
          this.expressions(setting),
          this.trace,
        );
        return NO_COLUMNS;
      case 'modify': {
        const source = query.source ? this.resolve(query.source, setting) : NO_COLUMNS;
        traceModify(query, this.resolve(query.target, setting), source, this.expressions(setting), this.trace);
        return NO_COLUMNS;
      }
    }
  }

  private generator(expression: Expression, setting: OuterScope): Relation {
    const [expressions, scope] = [
      this.expressions(setting),
      setting.outer ?? { relation: NO_COLUMNS, outer: undefined },
    ];
    const relation = expressions.generate(expression, scope);
    if (!relation) expressions.use([expression], scope);
    return relation ?? UNKNOWN_COLUMNS;
  }

  /** Gives the columns new names by position. */
  private renamed(relation: Relation, names: readonly string[], site: object): Relation {
    if (names.length === 0) return relation;
    const columns = visibleColumns(relation);
    const fits = columns.length === names.length;
    const line = relation.columns[0]?.line ?? this.line;
    if (!fits && relation.open.length === 0)
      this.trace.refuse(
        site,
        line,
        columns.length < names.length ? removalsIn(relation) : changesInCount(NO_COLUMNS, relation),
      );
    // Which column gets which name depends on those that are gone.
    this.trace.use({ marks: removalsIn(relation) }, line);
    const blended = fits ? undefined : computedFrom(columns.map(({ value }) => value));
    return {
      columns: names.map((name, index) => ({
        name,
        value: blended ?? (columns[index] as Output).value,
        qualifier: NONE,
        line,
      })),
      open: NONE,
    };
  }

  private select(select: Select, setting: OuterScope): Relation {
    const [expressions, { outer }] = [this.expressions(setting), setting];
    const input = select.from ? this.resolve(select.from, setting) : NO_COLUMNS;
    const [columns, aliases]: [Output[], Output[]] = [[], []];
    // An item may use the alias of an earlier one, where the input has no such column.
    const scope = { relation: input, outer: { relation: { columns: aliases, open: NONE }, outer } };
    let isOpen = false;
    for (const item of select.items) {
      const relation = this.item(item, scope, expressions);
      for (const column of relation.columns) columns.push(column);
      // Each `SELECT *, *` doubles the columns, so a short chain of them would fill the memory.
      if (columns.length > LIMITS.expandedColumns)
        throw new DriftError(`it selects more than the limit of ${formatCount(LIMITS.expandedColumns)} columns`);
      if (item.aliases.length > 0) aliases.push(...relation.columns);
      isOpen ||= relation.open.length > 0;
    }
    if (select.isFrame)
      return {
        columns,
        open: isOpen ? input.open.concat([NONE]) : NONE,
        behind: { relation: input, outer: input.behind },
      };
    const output = { columns: columns.map((column) => ({ ...column, qualifier: NONE })), open: isOpen ? [NONE] : NONE };
    expressions.filter(select.early, scope);
    expressions.filter(select.late, {
      relation: { columns: uniqueBy(visibleColumns(output), ({ name }) => name), open: NONE },
      outer: { relation: input, outer },
    });
    if (select.isDistinct) this.useAll(output);
    return output;
  }

  private item(item: SelectItem, scope: NameScope, expressions: Expressions): Relation {
    const { expression, aliases } = item;
    if (expression.kind === 'star') return resolveStar(expression, scope, this.trace);
    const generated = expressions.generate(expression, scope);
    if (generated) return this.renamed(generated, aliases, item);
    const [value, line] = [expressions.resolve(expression, scope), expressions.lineOf(expression)];
    const names = aliases.length > 0 ? aliases : [columnNameOf(expression) ?? ''];
    // A macro or a parameter may stand for any number of columns.
    const plain = expression.kind === 'name' && aliases.length === 0 ? expression.parts.slice(0, -1) : undefined;
    const { qualifier = NONE, namedBy = NONE } =
      (plain && scope.relation.columns.find((each) => each.name === names[0] && hasQualifier(each.qualifier, plain))) ??
      {};
    return {
      columns: names.map((name) => ({ name, value, qualifier, namedBy, line })),
      open: names[0]?.includes(HOLE) ? [NONE] : NONE,
    };
  }

  private edit({ of, set, renames }: ColumnEdit, setting: OuterScope): Relation {
    const input = this.resolve(of, setting);
    this.trace.spend(input.columns.length);
    const fresh = set.flatMap(
      (item) => this.item(item, { relation: input, outer: undefined }, this.expressions(setting)).columns,
    );
    const kept = input.columns.flatMap((column) => {
      const rename = renames.find(({ from }) => from.text === column.name);
      if (rename) return rename.to === undefined ? [] : { ...column, name: rename.to, namedBy: NONE };
      return fresh.find(({ name }) => name === column.name) ?? column;
    });
    // In a table whose columns are not known, the new name hides the old one from the search for words.
    if (input.open.length > 0)
      this.trace.looseNames.push(...renames.flatMap(({ from, to }) => (to === undefined ? [] : from)));
    const isOpen = renames.some(({ to }) => to?.includes(HOLE)) || fresh.some(({ name }) => name.includes(HOLE));
    return {
      columns: unique([...kept, ...fresh]),
      open: isOpen ? [...input.open, NONE] : input.open,
      behind: { relation: input, outer: input.behind },
    };
  }

  private join(join: Join, setting: OuterScope): Relation {
    const { outer } = setting;
    const left = this.resolve(join.left, setting);
    const right = this.resolve(join.right, join.isLateral ? { ...setting, outer: { relation: left, outer } } : setting);
    this.expressions(setting).filter(join.on, { relation: sideBySide(left, right), outer });
    const keys = join.using === 'natural' ? this.naturalKeys(left, right) : join.using;
    const merged = keys.map((key): Output => {
      const values = [left, right].map((relation) => resolveName([key], { relation, outer: undefined }, this.trace));
      this.trace.filterBy(() => this.trace.use(oneOf(values), key.line));
      return { name: key.text, value: oneOf(values), qualifier: NONE, line: key.line };
    });
    if (join.isFilter) return left;
    const { columns, open } = sideBySide(left, right);
    const isKey = ({ name, state }: Output): boolean => !state && keys.some(({ text }) => text === name);
    return {
      columns: [
        ...merged,
        ...columns.map((column): Output => (isKey(column) ? { ...column, state: 'hidden' } : column)),
      ],
      open,
    };
  }

  /** Any column of one side may be a key, if the other side's are not known. */
  private naturalKeys(left: Relation, right: Relation): Token[] {
    if (left.open.length > 0) this.useAll(right);
    if (right.open.length > 0) this.useAll(left);
    const names = new Set(visibleColumns(right).map(({ name }) => name));
    const shared = visibleColumns(left).filter(({ name }) => names.has(name));
    for (const { name, namedBy = NONE, line } of [...shared, ...visibleColumns(right)])
      if (shared.some((column) => column.name === name)) this.trace.use({ marks: namedBy }, line);
    return shared.map(({ name, line }) => ({ kind: 'quoted', text: name, line }));
  }

  private union(union: SetOperation, setting: OuterScope): Relation {
    const [left, right] = [this.resolve(union.left, setting), this.resolve(union.right, setting)];
    if (union.byName) return this.unionByName(union, left, right);
    fitByPosition(union, left, right, 'union', this.trace);
    const [firsts, seconds] = [visibleColumns(left), visibleColumns(right)];
    const isAligned = left.open.length + right.open.length === 0 && firsts.length === seconds.length;
    if (union.comparesRows || !isAligned) this.useAll(sideBySide(left, right));
    if (!isAligned) return left;
    const columns = firsts.map((column, index) => {
      const other = seconds[index] as Output;
      return {
        ...column,
        value: oneOf([column.value, other.value]),
        line: column.value.marks.length > 0 ? column.line : other.line,
      };
    });
    return { columns: [...columns, ...left.columns.filter(({ state }) => state && state !== 'hidden')], open: NONE };
  }

  private unionByName(union: SetOperation, left: Relation, right: Relation): Relation {
    const needsAll = union.byName === 'all';
    if (needsAll && left.open.length + right.open.length > 0) this.useAll(sideBySide(left, right));
    const byName = groupBy(
      [...left.columns, ...right.columns].filter(({ state }) => state !== 'hidden'),
      ({ name }) => name,
    );
    const columns = [...byName.values()].map((alike): Output => {
      const [first, second] = alike.filter(({ state }) => !state);
      const value = oneOf(alike.map((column) => column.value));
      if (needsAll && first && second) fitColumns(union, first, second, 'union', this.trace);
      else if (needsAll && first && left.open.length + right.open.length === 0)
        this.trace.refuse(union, first.line, [...(alike.length > 1 ? value.marks : NONE), ...(first.namedBy ?? NONE)]);
      // A side whose columns are not known may still bring one that is gone from the other.
      const mayBeBrought =
        !needsAll && !first && alike[0]?.state === 'gone' && left.open.length + right.open.length > 0;
      return { ...(first ?? (alike[0] as Output)), value, ...(mayBeBrought && { state: undefined }) };
    });
    return { columns, open: needsAll && left.open.length === 0 ? NONE : [...left.open, ...right.open] };
  }
}
