import { NONE, present } from '../../../support/collections.js';
import { DriftError } from '../../../support/errors.js';
import type { Expression, Query } from '../query.js';
import { call, literal } from '../query.js';
import type { Token } from '../tokens.js';
import { stringToken } from '../tokens.js';

const OPERATORS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(['Eq', 'Spaceship', 'IsNotDistinctFrom'].map((name) => [name, '='])),
  ...Object.fromEntries(['NotEq', 'Lt', 'LtEq', 'Gt', 'GtEq', 'IsDistinctFrom'].map((name) => [name, '<>'])),
  ...Object.fromEntries(['Like', 'ILike', 'RLike', 'Substring', 'Trim'].map((name) => [name, 'like'])),
  IsNull: 'isnull',
  IsNotNull: 'isnull',
  And: 'and',
  Or: 'or',
  Plus: '+',
  Minus: '+',
  Multiply: '*',
  Modulo: '*',
  Divide: '/',
  BitwiseAnd: '&',
  BitwiseOr: '&',
  BitwiseXor: '&',
};
const EXPRESSION =
  /^(Identifier|CompoundIdentifier|CompoundFieldAccess|Function|Subquery|Exists|Struct|JsonAccess|Case|BinaryOp|UnaryOp|IsNull|IsNotNull|[IR]?Like|Lambda|Is(Not)?DistinctFrom|In|Cast|Value)$/;

/** Turns the parser's expressions and names into ours. */
export abstract class ExpressionTranslator {
  constructor(private readonly tokens: readonly Token[]) {}

  /** An expression may hold a subquery. */
  protected abstract query(query: SqlNode): Query;

  protected expression(node: SqlNode | undefined): Expression {
    const [kind, body] = variant(node);

    switch (kind) {
      case 'Identifier':
        return { kind: 'name', parts: [this.token(body)] };
      case 'CompoundIdentifier':
        return { kind: 'name', parts: list(body).map((part) => this.token(part)) };
      case 'CompoundFieldAccess':
        return list(body.access_chain).reduce((of, step) => this.access(of, step), this.expression(body.root));
      case 'Value':
        return literal(this.token(body));
      case 'Nested':
        return this.expression(body);
      case 'Function':
        return this.functionCall(body);
      case 'Lambda': {
        const parameters = (body.params?.One ? [body.params.One] : list(body.params?.Many)).map(
          ({ name }) => this.token(name).text,
        );
        return { kind: 'lambda', parameters, body: this.expression(body.body) };
      }
      case 'Subquery':
      case 'Exists':
        return { kind: 'subquery', query: this.query(body.subquery ?? body), isTest: kind === 'Exists' };
      case 'Struct':
        return call(
          'named_struct',
          list(body.values).flatMap((value) => {
            const field = this.expression(value.Named?.expr ?? value);
            return [
              literal(
                value.Named ? this.token(value.Named.name) : field.kind === 'name' ? field.parts.at(-1) : undefined,
              ),
              field,
            ];
          }),
        );
      case 'JsonAccess': {
        const steps = list(body.path?.path).map(({ Dot }) => (Dot ? `.${String(Dot.key).toLowerCase()}` : '[*]'));
        const path = steps.includes('.quoted_name')
          ? undefined
          : ({ kind: 'string', text: `$${steps.join('')}`, line: 0 } as const);
        return call('variant_get', [this.expression(body.value), literal(path)]);
      }
      case 'Case': {
        const results = present([...list(body.conditions).map(({ result }) => result), body.else_result ?? undefined]);
        const tests = list(body.conditions).map(({ condition }) =>
          body.operand
            ? call('=', [this.expression(body.operand), this.expression(condition)])
            : this.expression(condition),
        );
        return call(
          'case',
          results.map((each) => this.expression(each)),
          tests,
        );
      }
      case 'In':
        return call(body.negated ? 'not_in' : 'in', this.expressions(body));
      case 'Cast':
        return call('cast', [this.expression(body.expr), literal(stringToken(variant(body.data_type)[0], 0))]);
      case 'UnaryOp':
        return call(variant(body.op)[0] === 'Not' ? 'not' : '', [this.expression(body.expr)]);
      case 'BinaryOp':
        return call(OPERATORS[variant(body.op)[0]] ?? '', [this.expression(body.left), this.expression(body.right)]);
      default:
        return call(OPERATORS[kind] ?? '', this.expressions(body));
    }
  }

  private access(of: Expression, { Dot, Subscript }: SqlNode): Expression {
    if (!Dot)
      return {
        kind: 'access',
        of,
        key: Subscript?.Index ? this.expression(Subscript.Index.index) : call('', this.expressions(Subscript)),
      };
    if (!Dot.Identifier) throw new DriftError('it calls a method');
    const token = this.token(Dot.Identifier);
    // In `o.items[0]`, the `o` may be a table.
    return of.kind === 'name'
      ? { kind: 'name', parts: [...of.parts, token] }
      : { kind: 'access', of, key: { kind: 'literal', token } };
  }

  private functionCall({ name, args, filter, over, within_group }: SqlNode): Expression {
    const parts = this.name(name);
    // A name such as `user` may be a column, which comes before the function.
    if (String(args) === 'None') return { kind: 'name', parts };
    const values = args?.List
      ? list(args.List.args).map((each) => this.argument(each, parts[0]))
      : this.expressions(args);
    const clauses = [args?.List?.clauses, filter, over, within_group].flatMap((each) => this.expressions(each));
    return call(parts.length === 1 ? (parts[0] as Token).text : '', values, clauses);
  }

  protected argument(argument: SqlNode, at = this.tokens[0] as Token): Expression {
    const [kind, body] = variant(argument.Unnamed ?? variant(argument)[1].arg);
    if (kind === 'Expr') return this.expression(body);
    return { kind: 'star', at, qualifier: kind === 'QualifiedWildcard' ? this.name(body) : NONE, except: NONE };
  }

  /** The outermost expressions in a node of any kind. */
  protected expressions(node: SqlNode | undefined): Expression[] {
    if (typeof node !== 'object' || node === null) return [];
    if (EXPRESSION.test(variant(node)[0]) && typeof variant(node)[1] === 'object') return [this.expression(node)];
    return Object.entries(node).flatMap(([key, child]) =>
      /^(data_type|collation)$/.test(key) ? [] : this.expressions(child),
    );
  }

  protected column(name: SqlNode | undefined): Expression {
    return { kind: 'name', parts: this.name(name) };
  }

  protected name(name: SqlNode | undefined): Token[] {
    return list(name).map((part) => this.token(part.Identifier));
  }

  protected token(node: SqlNode | undefined): Token {
    return (this.tokens[Number(node?.span) - 1] ?? this.tokens[0]) as Token;
  }
}

/** A node of the JSON that sqlparser-ts makes. A variant of an enum is its name, or an object with its name as the only key. */
export interface SqlNode {
  readonly [key: string]: SqlNode | undefined;
}

export function list(node: SqlNode | undefined): SqlNode[] {
  return Array.isArray(node) ? node : [];
}

export function variant(node: SqlNode | undefined): [string, SqlNode] {
  return typeof node === 'string' ? [node, {}] : ((Object.entries(node ?? {})[0] as [string, SqlNode]) ?? ['', {}]);
}
