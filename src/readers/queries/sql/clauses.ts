import { NONE, present } from '../../../support/collections.js';
import { DriftError } from '../../../support/errors.js';
import type { Action, Expression, Insert, Modify, Query, Select, SelectItem, Star } from '../query.js';
import { call, joined, selecting, tableAt } from '../query.js';
import type { Token } from '../tokens.js';
import { nameTokens } from '../tokens.js';
import type { SqlNode } from './expressions.js';
import { ExpressionTranslator, list, variant } from './expressions.js';

const FOREIGN_FROM = 'its `FROM` has a form that Spark lacks';

/** Turns the parser's statements and their clauses into ours. */
export class StatementTranslator extends ExpressionTranslator {
  statement(node: SqlNode | undefined): Query {
    const [kind, body] = variant(node);
    if (kind === 'Query') return this.query(body);
    if (kind === 'Select') return this.select(body);
    if (kind === 'SetOperation') {
      const comparesRows = String(body.op) !== 'Union' || !String(body.set_quantifier).startsWith('All');
      return { kind: 'union', left: this.statement(body.left), right: this.statement(body.right), comparesRows };
    }
    if (kind === 'Values') {
      const [first = [], ...others] = list(body.rows).map((row) =>
        list(row.content).map((each) => this.expression(each)),
      );
      return { ...selecting(undefined, first), early: others.flat() };
    }
    // After `WITH`, a statement is wrapped once more.
    if (body[kind]) return this.statement(body);
    if (kind === 'Insert') return this.insert(body);
    if (kind === 'Merge') return this.merge(body);
    const target = kind === 'Update' ? body.table : kind === 'Delete' ? list(variant(body.from)[1])[0] : undefined;
    if (!target) throw new DriftError('it is no query');
    const action = { ...this.assignments(body.assignments, body.selection), sees: 'target' } as const;
    return { kind: 'modify', target: this.joins(target), source: undefined, actions: [action] };
  }

  protected query(query: SqlNode): Query {
    if (list(query.pipe_operators).length > 0) throw new DriftError('it uses the pipe syntax');
    const [inner, order] = [this.statement(query.body), this.expressions(query.order_by)];
    const all = (): Select => selecting(inner, [this.star(undefined, NONE)]);
    const select = order.length > 0 && (inner.kind === 'select' ? inner : all());
    const body = select ? { ...select, late: [...select.late, ...order] } : inner;
    const tables = list(query.with?.cte_tables).map((table) => ({
      name: this.token(table.alias?.name).text,
      query: this.aliased(this.query(table.query ?? {}), table.alias),
    }));
    return tables.length > 0 ? { kind: 'with', tables, body } : body;
  }

  private select(select: SqlNode): Select {
    const tables = list(select.from).reduce<Query | undefined>((left, each) => this.joins(each, left), undefined);
    const from = list(select.lateral_views).reduce((left, view) => {
      const [name] = this.name(view.lateral_view_name) as [Token];
      const columns = list(view.lateral_col_alias).map((column) => this.token(column).text);
      const of: Query = { kind: 'generator', expression: this.expression(view.lateral_view) };
      return joined(left ?? selecting(undefined, NONE), { kind: 'alias', of, name, columns }, true);
    }, tables);
    return {
      kind: 'select',
      from,
      items: list(select.projection).map((item) => this.item(item)),
      isDistinct: variant(select.distinct)[0] === 'Distinct',
      early: [
        // A condition must be a boolean, just as an operand of `AND` must.
        call('and', this.expressions(select.selection)),
        ...[select.group_by, select.named_window].flatMap((each) => this.expressions(each)),
      ],
      late: [select.having, select.qualify].flatMap((each) => this.expressions(each)),
    };
  }

  private item(item: SqlNode): SelectItem {
    const [kind, body] = variant(item);
    if (kind === 'Wildcard') return { expression: this.star(body, NONE), aliases: NONE };
    if (kind === 'QualifiedWildcard') {
      const [qualifier, options] = list(body);
      if (!qualifier?.ObjectName) throw new DriftError('it expands an expression with a star');
      return { expression: this.star(options, this.name(qualifier.ObjectName)), aliases: NONE };
    }
    const aliases = (body.alias ? [body.alias] : list(body.aliases)).map((alias) => this.token(alias).text);
    return { expression: this.expression(kind === 'UnnamedExpr' ? body : body.expr), aliases };
  }

  private star(options: SqlNode | undefined, qualifier: readonly Token[]): Star {
    const { first_element, additional_elements } = options?.opt_except ?? {};
    const except = present([first_element, ...list(additional_elements)]).map((name) => this.token(name));
    return { kind: 'star', at: qualifier[0] ?? this.token(options?.wildcard_token), qualifier, except };
  }

  /** `before` is what stands before a comma in `FROM`. */
  private joins(from: SqlNode, before?: Query): Query {
    const isLateral = (factor: SqlNode | undefined): boolean =>
      Boolean(variant(factor)[1].lateral ?? variant(factor)[1].args);
    const first = this.factor(from.relation);
    return list(from.joins).reduce<Query>(
      (left, { relation, join_operator }) => {
        const [operator, constraint] = variant(join_operator);
        const [kind, body] = variant(constraint);
        return {
          ...joined(left, this.factor(relation), isLateral(relation)),
          on: kind === 'On' ? [this.expression(body)] : NONE,
          using:
            kind === 'Natural' ? 'natural' : kind === 'Using' ? list(body).flatMap((name) => this.name(name)) : NONE,
          isFilter: /Semi|Anti/.test(operator),
        };
      },
      before ? joined(before, first, isLateral(from.relation)) : first,
    );
  }

  private factor(factor: SqlNode | undefined): Query {
    const [kind, body] = variant(factor);
    const name = body.name && kind !== 'Unpivot' ? this.name(body.name) : NONE;
    if (body.args) {
      const args = list(body.args.args ?? body.args).map((each) => this.argument(each));
      const [only] = args;
      const table = tableReadBy(name[0]?.text ?? '', only);
      if (table) return this.aliased({ kind: 'table', name: table }, body.alias);
      return this.aliased({ kind: 'generator', expression: call(name.at(-1)?.text ?? '', args) }, body.alias);
    }
    if (this.expressions(body.sample).some((each) => each.kind === 'name')) throw new DriftError(FOREIGN_FROM);
    if (kind === 'Table') return this.aliased({ kind: 'table', name }, body.alias);
    if (kind === 'Derived') return this.aliased(this.query(body.subquery ?? {}), body.alias);
    if (kind === 'NestedJoin') return this.aliased(this.joins(body.table_with_joins ?? {}), body.alias);
    if (!kind.endsWith('ivot')) throw new DriftError(FOREIGN_FROM);
    const uses = [body.aggregate_functions, body.value_column, body.columns].flatMap((each) => this.expressions(each));
    const values = call(
      'in',
      [body.value_column, body.value_source].flatMap((each) => this.expressions(each)),
    );
    return this.aliased(
      { kind: 'pivot', of: this.factor(body.table), uses: kind === 'Pivot' ? [...uses, values] : uses },
      body.alias,
    );
  }

  private aliased(of: Query, alias: SqlNode | undefined): Query {
    const columns = list(alias?.columns).map(({ name }) => this.token(name).text);
    return alias ? { kind: 'alias', of, name: this.token(alias.name), columns } : of;
  }

  private insert(insert: SqlNode): Insert {
    const fixed = list(insert.partitioned).flatMap(({ BinaryOp }) =>
      BinaryOp ? this.token(BinaryOp.left?.Identifier) : [],
    );
    return {
      kind: 'insert',
      target: { kind: 'table', name: this.name(insert.table?.TableName) },
      source: this.query(insert.source ?? {}),
      columns: [
        ...list(insert.columns).map((name) => this.column(name)),
        ...list(insert.after_columns).map((name): Expression => ({ kind: 'name', parts: [this.token(name)] })),
      ],
      fixed,
      isByName: Boolean(insert.by_name),
    };
  }

  private merge(merge: SqlNode): Modify {
    const actions = list(merge.clauses).map(({ clause_kind, predicate, action }): Action => {
      const sees =
        String(clause_kind) === 'Matched' ? 'both' : String(clause_kind).endsWith('Source') ? 'target' : 'source';
      const [, { kind, columns }] = variant(action);
      if (String(kind) === 'Wildcard') return { sees, uses: this.expressions(predicate), writes: 'star' };
      if (!kind?.Values) return { sees, ...this.assignments(kind?.Set, predicate) };
      const uses = [...this.expressions(predicate), ...this.expressions(kind.Values)];
      return { sees, uses, writes: list(columns).map((name) => this.column(name)) };
    });
    const on: Action = { sees: 'both', uses: [this.expression(merge.on)], writes: NONE };
    return {
      kind: 'modify',
      target: this.factor(merge.table),
      source: this.factor(merge.source),
      actions: [on, ...actions],
    };
  }

  private assignments(assignments: SqlNode | undefined, condition: SqlNode | undefined): Omit<Action, 'sees'> {
    return {
      uses: [...list(assignments).map(({ value }) => this.expression(value)), ...this.expressions(condition)],
      writes: list(assignments).map(({ target }) => this.column(target?.ColumnName)),
    };
  }
}

/** The table that a function in `FROM` reads, if it reads one. */
function tableReadBy(name: string, argument: Expression | undefined): readonly Token[] | undefined {
  if (name === 'stream' && argument?.kind === 'name') return argument.parts;
  const { kind, text = '', line = 1 } = (argument?.kind === 'literal' && argument.token) || {};
  if (kind !== 'string') return undefined;
  // Iceberg's name for a table's changes serves for Delta's too.
  if (name === 'table_changes') return nameTokens(`${text}.changes`, line);
  return /^(read_files|cloud_files|table_changes_by_path)$/.test(name) ? tableAt(text, line) : undefined;
}
