import type { SparkType } from '../mapping/spark/types.js';
import { isAtomic } from '../mapping/spark/types.js';
import { getOrCreate, NONE } from '../support/collections.js';
import type { Application } from './application.js';
import { fitValues } from './fit.js';
import { meaningOf } from './functions.js';
import { generated } from './generators.js';
import type { NameScope } from './names.js';
import { resolveField, resolveName, resolveStar } from './names.js';
import type { Call, Expression, Query } from './queries/query.js';
import { lineOf } from './queries/query.js';
import type { Token } from './queries/tokens.js';
import type { Output, Relation } from './relation.js';
import type { Trace } from './trace.js';
import type { Traced } from './values.js';
import { computedFrom, elementOfValue, OPAQUE, oneOf, ownMarks, structOfValues, UNTYPED } from './values.js';

/** Resolves the expressions of one statement. */
export class Expressions {
  constructor(
    private readonly trace: Trace,
    private readonly subquery: (query: Query, outer: NameScope) => Relation,
    /** Stands in for the line of an expression that has no name. */
    private readonly line: number,
  ) {}

  /** For a condition or a key, whose whole value counts. */
  use(expressions: readonly Expression[], scope: NameScope): void {
    for (const expression of expressions) this.trace.use(this.resolve(expression, scope), this.lineOf(expression));
  }

  /** The same, where rows may be left out. A plain name is a key to group or sort by, and leaves none out. */
  filter(expressions: readonly Expression[], scope: NameScope): void {
    this.use(
      expressions.filter(({ kind }) => kind === 'name'),
      scope,
    );
    this.trace.filterBy(() =>
      this.use(
        expressions.filter(({ kind }) => kind !== 'name'),
        scope,
      ),
    );
  }

  lineOf(expression: Expression): number {
    return lineOf(expression) ?? this.line;
  }

  resolve(expression: Expression, scope: NameScope): Traced {
    const { trace } = this;
    switch (expression.kind) {
      case 'name':
        return resolveName(expression.parts, scope, trace);
      case 'literal':
        if (expression.token?.kind === 'string') trace.strings.push(expression.token);
        return { type: typeOfLiteral(expression.token), marks: NONE };
      case 'column':
        return resolveName(
          expression.parts,
          { relation: this.subquery(expression.of, scope), outer: undefined },
          trace,
        );
      case 'star':
        return computedFrom(resolveStar(expression, scope, trace).columns.map(({ value }) => value));
      case 'access':
        return this.access(expression.of, expression.key, scope);
      case 'lambda':
        return this.lambda(expression, NONE, scope);
      case 'subquery': {
        const values = this.subquery(expression.query, scope).columns.map(({ value }) => value);
        return expression.isTest ? OPAQUE : values.length === 1 ? (values[0] as Traced) : computedFrom(values);
      }
      case 'call':
        return this.call(expression, scope);
    }
  }

  /** Undefined for an expression that is no generator. */
  generate(expression: Expression, scope: NameScope): Relation | undefined {
    return expression.kind === 'call'
      ? this.apply(expression, scope, (application) => generated(application, this.lineOf(expression)))
      : undefined;
  }

  private call(call: Call, scope: NameScope): Traced {
    const [only] = call.args;
    if (call.name === 'struct') return this.struct(call.args, scope);
    if (call.name === 'count' && only?.kind === 'star' && only.qualifier.length === 0) {
      this.use(call.clauses, scope);
      return OPAQUE;
    }
    const meaning = meaningOf(call.name);
    const result = meaning && this.apply(call, scope, meaning);
    if (result) {
      this.trace.touch(result, this.lineOf(call));
      return result;
    }
    this.use(call.clauses, scope);
    const values = call.args.map((argument) => this.resolve(argument, scope));
    for (const [index, value] of values.entries()) this.trace.use(value, this.lineOf(call.args[index] as Expression));
    return computedFrom(values);
  }

  private apply<T>(call: Call, scope: NameScope, meaning: (application: Application) => T | undefined): T | undefined {
    const [values, line] = [new Map<number, Traced>(), this.lineOf(call)];
    const refuse = ({ marks }: Traced): void => this.trace.refuse(call, line, marks);
    const argument = (index: number, ...parameters: Traced[]): Traced =>
      getOrCreate(values, index, () => {
        const expression = call.args[index];
        if (expression?.kind === 'lambda') return this.lambda(expression, parameters, scope);
        return expression ? this.resolve(expression, scope) : OPAQUE;
      });
    const result = meaning({
      call,
      argument,
      refuse,
      element(index) {
        const element = elementOfValue(argument(index));
        if (!element) refuse(argument(index));
        return element ?? OPAQUE;
      },
      atom(index) {
        if (!isAtomic(argument(index).type)) refuse(argument(index));
        return argument(index);
      },
      text(index) {
        const expression = call.args[index];
        return expression?.kind === 'literal' && expression.token?.kind !== 'number'
          ? expression.token?.text
          : undefined;
      },
      common: (from) => {
        const all = call.args.slice(from).map((_expression, index) => argument(from + index));
        // NULL goes with any type.
        const [first, ...others] = all.filter((_value, index) => call.args[from + index]?.kind !== 'literal');
        for (const other of others)
          if (first && [first, other].some(({ type }) => !isAtomic(type)))
            fitValues(call, first, other, line, 'union', this.trace);
        const values = all.filter((_value, index) => !isNull(call.args[from + index]));
        return oneOf(values.length > 0 ? values : all);
      },
      compare: (value, others) => {
        const literals = others.flatMap((other) => (other.kind === 'literal' && other.token ? other.token : []));
        for (const mark of ownMarks(value))
          for (const { exact, text } of literals) this.trace.comparisons.push({ mark, line, value: exact ?? text });
      },
      reject: (marks) => this.trace.blame(call, line, marks),
      whole: (value) => {
        this.trace.use(value, line);
        return value;
      },
      touch: (value) => {
        this.trace.touch(value, line);
        return value;
      },
    });
    if (result !== undefined)
      this.use([...call.args.filter((_argument, index) => !values.has(index)), ...call.clauses], scope);
    return result;
  }

  private struct(args: readonly Expression[], scope: NameScope): Traced {
    const fields = args.flatMap((argument, index): readonly Pick<Output, 'name' | 'value' | 'state'>[] =>
      argument.kind === 'star'
        ? resolveStar(argument, scope, this.trace).columns
        : [{ name: columnNameOf(argument) ?? `col${index + 1}`, value: this.resolve(argument, scope) }],
    );
    const { type } = structOfValues(fields.filter(({ state }) => state !== 'gone'));
    const isOpen = args.some(({ kind }) => kind === 'star') && scope.relation.open.length > 0;
    return { type: isOpen ? UNTYPED : type, marks: structOfValues(fields).marks };
  }

  private lambda(
    { parameters, body }: Expression & { kind: 'lambda' },
    values: readonly Traced[],
    outer: NameScope,
  ): Traced {
    const columns = parameters.map((name, index) => ({
      name,
      value: values[index] ?? OPAQUE,
      qualifier: NONE,
      line: this.line,
    }));
    return this.resolve(body, { relation: { columns, open: NONE }, outer });
  }

  private access(of: Expression, key: Expression, scope: NameScope): Traced {
    const parent = this.resolve(of, scope);
    if (key.kind === 'literal' && key.token && key.token.kind !== 'number')
      return resolveField(parent, key.token, this.trace);
    this.use([key], scope);
    const element = elementOfValue(parent);
    if (element) this.trace.touch(element, this.lineOf(of));
    else this.trace.refuse(key, this.lineOf(of), parent.marks);
    return element ?? computedFrom([parent]);
  }
}

/** The name that Spark gives a column that has no alias, where a query could use it. */
export function columnNameOf(expression: Expression): string | undefined {
  if (expression.kind === 'call' && expression.name === 'cast')
    return expression.args[0] && columnNameOf(expression.args[0]);
  if (expression.kind === 'name' || expression.kind === 'column') return expression.parts.at(-1)?.text;
  if (expression.kind === 'access' && expression.key.kind === 'literal') return expression.key.token?.text;
  return undefined;
}

function typeOfLiteral(token: Token | undefined): SparkType {
  if (token?.kind === 'string') return { kind: 'string' };
  return token?.kind === 'number' && /^-?\d{1,9}$/.test(token.text) ? { kind: 'integer' } : UNTYPED;
}

function isNull(expression: Expression | undefined): boolean {
  return expression?.kind === 'literal' && expression.token?.kind === 'word' && expression.token.text === 'null';
}
