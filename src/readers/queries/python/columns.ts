import { NONE } from '../../../support/collections.js';
import { orUndefined } from '../../../support/errors.js';
import { columnNameOf } from '../../expressions.js';
import type { Snippet } from '../passage.js';
import { HOLE, Passage } from '../passage.js';
import type { Expression, Query } from '../query.js';
import { call, literal, starAt } from '../query.js';
import { parseSelectList } from '../sql/parse.js';
import { gapIn } from '../sql/statements.js';
import { nameTokens, stringToken, tokenize } from '../tokens.js';
import type { Ledger } from './ledger.js';
import type { CallArguments, ColumnValue, Frame, FunctionValue, Value } from './values.js';
import { allArguments, argumentsOf, flattened, leavesOf, spelling, UNKNOWN } from './values.js';

/** Of these functions only the first argument is a column, and a later string is a literal. */
const LITERAL_TAIL =
  /^(split|regexp_(replace|extract(_all)?)|date_format|to_(date|timestamp|json|utc_timestamp)|from_(unixtime|utc_timestamp|json|csv|avro)|unix_timestamp|trunc|next_day|[lr]pad|substring(_index)?|translate|instr|b?round|array_(contains|join|position|remove|append|prepend)|element_at|get_json_object|json_tuple|(de|en)code|sha2|conv|format_number|lag|lead|nth_value|ntile|(session_)?window|first|last|sort_array|percentile_approx|map_contains_key|(try_)?variant_get|repeat|lit)$/;
const LITERAL_HEAD = /^(concat_ws|format_string|date_trunc|locate|call_udf|call_function|raise_error|lit)$/;
const METHODS: Readonly<Record<string, string>> = {
  isNull: 'isnull',
  isNotNull: 'isnull',
  isin: 'in',
  eqNullSafe: '=',
  between: 'in',
  cast: 'cast',
  astype: 'cast',
  try_cast: 'cast',
  ...Object.fromEntries(
    ['like', 'rlike', 'ilike', 'contains', 'startswith', 'endswith', 'substr'].map((name) => [name, 'like']),
  ),
};
const OPERATORS: Readonly<Record<string, string>> = {
  '==': '=',
  ...Object.fromEntries(['!=', '<', '<=', '>', '>='].map((name) => [name, '<>'])),
  '+': '+',
  '-': '+',
  '*': '*',
  '%': '*',
  '/': '/',
  '&': 'and',
  '|': 'or',
};
const FROM_ELSEWHERE = 'a column comes from elsewhere';

/** Makes expressions of what PySpark calls columns. */
export class Columns {
  private lambdas = 0;

  constructor(private readonly ledger: Ledger) {}

  /** A string is the name of a column. */
  named(value: Value, line: number): ColumnValue {
    if (value.kind === 'column' || value.kind === 'constant') return this.valued(value, line);
    this.ledger.columnNames.add(value);
    const snippets = this.ledger.snippetsOf(value, line);
    const { text } = new Passage(snippets);
    const parts = nameTokens(text, snippets[0]?.line ?? line);
    const expression: Expression =
      parts.at(-1)?.text === '*' ? starAt(parts[0]?.line ?? line, parts.slice(0, -1)) : { kind: 'name', parts };
    return this.made(expression, NONE, snippets, text.includes(HOLE) ? FROM_ELSEWHERE : undefined);
  }

  /** A string is a literal. */
  valued(value: Value, line: number): ColumnValue {
    if (value.kind === 'column') return value;
    if (value.kind === 'function') return this.lambda(value, line);
    if (value.kind === 'constant')
      return this.made(
        literal({
          kind: /\d/.test(value.text) ? 'number' : 'word',
          text: value.text.toLowerCase().replace('none', 'null'),
          line,
        }),
      );
    if (value.kind !== 'text') {
      this.ledger.escape(value, line);
      return this.made(literal());
    }
    this.ledger.explain(value);
    return this.made(literal(stringToken(spelling(value), value.snippets[0]?.line ?? line)));
  }

  /** A string is SQL. */
  parsed(value: Value, line: number): ColumnValue {
    if (value.kind === 'column') return value;
    const { session } = this.ledger;
    const passage = new Passage(this.ledger.snippetsOf(value, line));
    const tokens = tokenize(passage);
    // A subquery reads a table of its own, which only the text shows.
    const [item] = tokens.some(({ text }) => text === 'select')
      ? NONE
      : (orUndefined(() => parseSelectList(tokens, session.parse)) ?? NONE);
    if (item)
      return Object.assign(this.made(item.expression, NONE, passage.snippets, gapIn(tokens)), {
        aliases: item.aliases,
      });
    session.regions.push({ reason: 'its SQL cannot be parsed', text: passage, kind: 'sql' });
    return this.made({ kind: 'name', parts: nameTokens(HOLE, line) }, NONE, NONE, 'its SQL cannot be parsed');
  }

  /** `df.name` and `df["name"]`. */
  ofFrame({ plan }: Frame, name: Value, line: number): ColumnValue {
    const column = this.named(name, line);
    const { expression } = column;
    const of: Query = { kind: 'plan', plan };
    return expression.kind === 'name' ? this.made({ kind: 'column', of, parts: expression.parts }, [column]) : column;
  }

  field(column: ColumnValue, key: Value, line: number): ColumnValue {
    const own = this.valued(key, line);
    return this.made(
      { kind: 'access', of: column.expression, key: own.expression },
      [column, own],
      key.kind === 'text' ? key.snippets : NONE,
    );
  }

  operator(symbol: string, operands: readonly Value[], line: number): ColumnValue {
    return this.applied(
      OPERATORS[symbol] ?? '',
      operands.map((operand) => this.valued(operand, line)),
    );
  }

  /** Code from elsewhere that is given columns makes a column of them, and perhaps of others. */
  unknown(args: CallArguments): ColumnValue {
    const parts = allArguments(args).flatMap((value) => leavesOf(value));
    for (const part of parts) if (part.kind !== 'column') this.ledger.escape(part, args.line);
    const columns = parts.filter((part) => part.kind === 'column');
    return this.made(
      call(
        '',
        columns.map(({ expression }) => expression),
      ),
      columns,
      NONE,
      FROM_ELSEWHERE,
    );
  }

  /** A function of `pyspark.sql.functions`. */
  function(name: string, args: CallArguments): Value {
    const { line } = args;
    const values = flattened(allArguments(args));
    const [first = UNKNOWN, second = UNKNOWN] = values;
    if (name === 'broadcast') return first;
    if (name === 'col' || name === 'column') return this.named(first, line);
    if (name === 'expr') return this.parsed(first, line);
    if (name === 'when') return this.applied('coalesce', [this.valued(second, line)], [this.named(first, line)]);
    if (name === 'udf' || name === 'pandas_udf')
      return { kind: 'function', arity: 1, call: (own) => (own ? this.function('', own) : UNKNOWN) };
    const isLiteral = (index: number): boolean => (index === 0 ? LITERAL_HEAD : LITERAL_TAIL).test(name);
    const columns = values.map((value, index) =>
      isLiteral(index) || value.kind === 'function' ? this.valued(value, line) : this.named(value, line),
    );
    if (name === 'lit') return columns[0] ?? UNKNOWN;
    if (name !== 'struct' || columns.some(({ expression }) => expression.kind === 'star'))
      return this.applied(name, columns);
    const fields = columns.flatMap(({ expression, aliases }, index) => [
      literal(stringToken(aliases[0] ?? columnNameOf(expression) ?? `col${index + 1}`, line)),
      expression,
    ]);
    return this.made(call('named_struct', fields), columns);
  }

  method(column: ColumnValue, name: string, args: CallArguments): ColumnValue {
    const { line } = args;
    const values = flattened(allArguments(args));
    const [first = UNKNOWN, second = UNKNOWN] = values;
    if (name === 'alias' || name === 'name') {
      const aliases = args.positional.map((value) =>
        new Passage(this.ledger.snippetsOf(value, line)).text.toLowerCase(),
      );
      return Object.assign(this.made(column.expression, [column]), { aliases });
    }
    if (name === 'getField' || name === 'getItem') return this.field(column, first, line);
    if (name === 'when')
      return this.applied('coalesce', [column, this.valued(second, line)], [this.named(first, line)]);
    if (name === 'otherwise') return this.applied('coalesce', [column, this.valued(first, line)]);
    if (name === 'over') return this.applied('first', [column], [this.named(first, line)]);
    if (name === 'partitionBy' || name === 'orderBy')
      return this.applied('', [column, ...values.map((value) => this.named(value, line))]);
    return this.applied(METHODS[name] ?? '', [column, ...values.map((value) => this.valued(value, line))]);
  }

  private lambda(body: FunctionValue, line: number): ColumnValue {
    const parameters = Array.from({ length: body.arity }, () => `parameter ${this.lambdas++}`);
    const names = parameters.map((name) => this.made({ kind: 'name', parts: nameTokens(name, line) }));
    const returned = body.call(argumentsOf(names, line));
    const result = returned.kind === 'column' ? returned : this.named(returned, line);
    return this.made({ kind: 'lambda', parameters, body: result.expression }, [result]);
  }

  private applied(name: string, args: readonly ColumnValue[], clauses: readonly ColumnValue[] = NONE): ColumnValue {
    const expressionsOf = (columns: readonly ColumnValue[]): Expression[] =>
      columns.map(({ expression }) => expression);
    return this.made(call(name, expressionsOf(args), expressionsOf(clauses)), [...args, ...clauses]);
  }

  private made(
    expression: Expression,
    parts: readonly ColumnValue[] = NONE,
    names: readonly Snippet[] = NONE,
    gap?: string,
  ): ColumnValue {
    const snippets = [
      ...names,
      ...(names.length > 0 ? [{ text: ' ', line: names[0]?.line ?? 1 }] : NONE),
      ...parts.flatMap((part) => part.snippets),
    ];
    this.ledger.explain(...parts);
    this.ledger.spend(snippets.length / 10);
    const column: ColumnValue = {
      kind: 'column',
      expression,
      aliases: NONE,
      snippets,
      gap: gap ?? parts.find((part) => part.gap)?.gap,
    };
    return snippets.length > 0 ? this.ledger.hold(column) : column;
  }
}
