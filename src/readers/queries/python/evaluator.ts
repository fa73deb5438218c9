import { NONE } from '../../../support/collections.js';
import type { DbtProject } from '../dbt/project.js';
import type { Snippet } from '../passage.js';
import { HOLE } from '../passage.js';
import type { Session } from '../plan.js';
import { unescaped } from '../strings.js';
import { combined } from './builtins.js';
import { Calls } from './calls.js';
import { Ledger } from './ledger.js';
import { type PythonNode, splitAt } from './syntax.js';
import type { CallArguments, FunctionValue, Value } from './values.js';
import { argumentsOf, itemsOf, knownText, listValue, UNKNOWN } from './values.js';

/** The variables of a module, a function or a comprehension. */
export interface Variables {
  own: Map<string, Value>;
  readonly outer: Variables | undefined;
}

const BUILT_IN =
  /^(print|len|str|list|set|tuple|dict|sorted|zip|enumerate|isinstance|open|int|float|range|map|getattr|spark|dbutils|display|sc|sqlContext)$/;

export function variablesIn(outer: Variables | undefined): Variables {
  return { own: new Map(), outer };
}

function variable(scope: Variables | undefined, name: string): Value | undefined {
  return scope && (scope.own.get(name) ?? variable(scope.outer, name));
}

/** Undefined if it is not known. */
function truthOf(value: Value): boolean | undefined {
  const text = knownText(value);
  if (text === undefined) return value.kind === 'list' && value.items.length > 0 ? true : undefined;
  return value.kind === 'text' ? text !== '' : !/^(False|None|0)$/.test(text);
}

/** Works out Python's expressions as far as the file itself tells, and runs no code. */
export abstract class Evaluator {
  protected readonly ledger: Ledger;
  protected readonly calls: Calls;
  /** What has been assigned to an attribute anywhere in the file, by a path such as `self.table`. */
  protected readonly attributes = new Map<string, Value>();
  /** The variables of loops and of calls. Any other may be a switch that someone sets before a run. */
  protected readonly varying = new Set(['__name__']);
  protected importsAllFunctions = false;

  constructor(session: Session, project: DbtProject) {
    this.ledger = new Ledger(session);
    this.calls = new Calls(this.ledger, project);
  }

  /** A lambda is a function too. */
  protected abstract functionOf(node: PythonNode, scope: Variables): FunctionValue;

  protected evaluate(node: PythonNode | undefined, scope: Variables): Value {
    if (!node) return UNKNOWN;
    const { ledger, calls } = this;
    const { line } = node;
    const children = node.children();
    const of = (child: PythonNode | undefined): Value => this.evaluate(child, scope);
    ledger.spend(1);
    switch (node.name) {
      case 'VariableName':
        return (
          variable(scope, node.text) ?? {
            kind: 'unknown',
            path:
              this.importsAllFunctions && /^[a-z]/.test(node.text) && !BUILT_IN.test(node.text)
                ? `functions.${node.text}`
                : node.text,
          }
        );
      case 'Number':
      case 'Boolean':
      case 'None':
        return { kind: 'constant', text: node.text };
      case 'String':
      case 'FormatString':
        return this.string(node, scope);
      case 'ContinuedString':
        return calls.forEachOption(children.map(of), line, (parts) =>
          ledger.text(parts.flatMap((part) => ledger.snippetsOf(part, line))),
        );
      case 'ParenthesizedExpression':
        return this.sequence(node.inside, scope);
      case 'TupleExpression':
      case 'ArrayExpression':
      case 'SetExpression':
      case 'ComprehensionExpression':
      case 'ArrayComprehensionExpression':
      case 'SetComprehensionExpression':
        return listValue(this.items(node.inside, scope));
      case 'DictionaryExpression':
      case 'DictionaryComprehensionExpression':
        return {
          kind: 'dict',
          entries: this.eachTurn(node.inside, scope, (nodes, inner) => this.entries(nodes, inner)),
        };
      case 'LambdaExpression':
        return this.functionOf(node, scope);
      case 'ConditionalExpression': {
        const truth = this.test(children[2], scope);
        return truth === undefined
          ? ledger.either(
              [children[0], children[4]].map((child) => this.inBranch(() => of(child))),
              line,
            )
          : of(children[truth ? 0 : 4]);
      }
      case 'UnaryExpression': {
        const value = of(children[1]);
        if (value.kind === 'column') return calls.columns.operator('', [value], line);
        if (children[0]?.name === 'not')
          return truthOf(value) === undefined ? UNKNOWN : { kind: 'constant', text: truthOf(value) ? 'False' : 'True' };
        return value.kind === 'constant' ? { kind: 'constant', text: node.text } : calls.lost([value], line);
      }
      case 'BinaryExpression':
        return this.operate(node.inside.map(({ text }) => text).join(' '), of(children[0]), of(children.at(-1)), line);
      case 'MemberExpression': {
        const { name, text, inside, line: own } = children.at(-1) as PythonNode;
        if (name === 'Subscript')
          return calls.forEachOption(
            [of(children[0]), this.sequence(inside, scope)],
            own,
            ([owner = UNKNOWN, key = UNKNOWN]) =>
              inside[0]?.name === 'Slice' ? calls.lost([owner], own) : calls.subscript(owner, key, own),
          );
        return calls.forEachOption(
          [of(children[0])],
          own,
          ([owner = UNKNOWN]) => this.stored(owner, text) ?? calls.attribute(owner, text, own),
        );
      }
      case 'CallExpression': {
        const [callee, list] = children as [PythonNode, PythonNode];
        const method = callee.name === 'MemberExpression' ? callee.child('PropertyName')?.text : undefined;
        const receiver = of(method === undefined ? callee : callee.children()[0]);
        const stored = method === undefined ? undefined : this.stored(receiver, method);
        return calls.call(stored ?? receiver, stored ? undefined : method, this.argumentsIn(list, scope));
      }
      default:
        return calls.lost(children.map(of), line);
    }
  }

  protected operate(symbol: string, left: Value, right: Value, line: number): Value {
    const { ledger, calls } = this;
    if (symbol === 'or' || symbol === 'and')
      return truthOf(left) === undefined
        ? ledger.either([left, right], line)
        : truthOf(left) === (symbol === 'or')
          ? left
          : right;
    return calls.forEachOption([left, right], line, (operands) => {
      if (operands.some(({ kind }) => kind === 'column')) return calls.columns.operator(symbol, operands, line);
      // To ask whether a DataFrame is there is no use of it.
      if (symbol.startsWith('is') && operands[0]?.kind === 'frame') return UNKNOWN;
      return (
        combined(symbol, operands[0] ?? UNKNOWN, operands[1] ?? UNKNOWN, line, ledger) ?? calls.lost(operands, line)
      );
    });
  }

  /** Values with commas between them are a tuple. */
  protected sequence(nodes: readonly PythonNode[], scope: Variables): Value {
    return nodes.length === 1 ? this.evaluate(nodes[0], scope) : listValue(this.items(nodes, scope));
  }

  protected test(node: PythonNode | undefined, scope: Variables): boolean | undefined {
    const { isInCondition } = this.calls;
    this.calls.isInCondition = true;
    const truth = truthOf(this.evaluate(node, scope));
    this.calls.isInCondition = isInCondition;
    return node?.text.match(/\w+/g)?.some((word) => this.varying.has(word)) ? truth : undefined;
  }

  protected startTurn(targets: readonly PythonNode[], item: Value, scope: Variables): void {
    for (const name of targets.flatMap(({ text }) => text.match(/\w+/g) ?? [])) this.varying.add(name);
    this.assign(targets, item, scope);
  }

  protected inBranch<T>(run: () => T): T {
    this.calls.branches++;
    const result = run();
    this.calls.branches--;
    return result;
  }

  protected assign(targets: readonly PythonNode[], value: Value, scope: Variables): void {
    const [target] = targets;
    if (!target) return;
    if (targets.length > 1 || /^(Tuple|Array|Parenthesized)/.test(target.name)) {
      const runs = splitAt(targets.length > 1 ? targets : target.inside, ',');
      const items = value.kind === 'list' && value.items.length === runs.length ? value.items : undefined;
      if (!items) this.ledger.escape(value, target.line);
      for (const [index, run] of runs.entries()) this.assign(run.slice(-1), items?.[index] ?? UNKNOWN, scope);
    } else if (target.name === 'VariableName')
      scope.own.set(
        target.text,
        value.kind === 'unknown' && value.path === '' ? { ...value, path: target.text } : value,
      );
    else {
      const [owner, last] = [this.evaluate(target.children()[0], scope), target.children().at(-1)];
      if (owner.kind === 'dict') owner.entries.push([this.sequence(last?.inside ?? NONE, scope), value]);
      else if (owner.kind === 'unknown' && last?.name === 'PropertyName')
        this.attributes.set(`${owner.path}.${last.text}`, value);
      // Code elsewhere may take a DataFrame from an object.
      if (owner.kind !== 'dict' && value.kind !== 'text') this.ledger.escape(value, target.line);
    }
  }

  /** What a loop gives its variable in each turn. */
  protected turnsOf(iterable: Value, line: number): readonly Value[] {
    const options = iterable.kind === 'either' ? iterable.options : [iterable];
    return options.flatMap((option) => itemsOf(option) ?? this.calls.lost([option], line));
  }

  protected argumentsIn(list: PythonNode | undefined, scope: Variables): CallArguments {
    const [nodes, line] = [list?.inside ?? NONE, list?.line ?? 1];
    if (nodes.some(({ name }) => name === 'for')) return argumentsOf([listValue(this.items(nodes, scope))], line);
    const [positional, named]: [Value[], Map<string, Value>] = [[], new Map()];
    for (const run of splitAt(nodes, ',')) {
      if (run[1]?.name === 'AssignOp') named.set(run[0]?.text ?? '', this.evaluate(run[2], scope));
      else if (run[0]?.name === '**')
        for (const [key, value] of this.entries(run, scope)) named.set(knownText(key) ?? HOLE, value);
      else positional.push(...this.items(run, scope));
    }
    return { positional, named, line };
  }

  private stored(owner: Value, name: string): Value | undefined {
    return owner.kind === 'unknown' ? this.attributes.get(`${owner.path}.${name}`) : undefined;
  }

  private items(nodes: readonly PythonNode[], scope: Variables): Value[] {
    return this.eachTurn(nodes, scope, (own, inner) =>
      splitAt(own, ',').flatMap((run) => {
        const value = this.evaluate(run.at(-1), inner);
        return run[0]?.name === '*' ? this.turnsOf(value, run[0].line) : value;
      }),
    );
  }

  private entries(nodes: readonly PythonNode[], scope: Variables): [Value, Value][] {
    return splitAt(nodes, ',').flatMap((run): [Value, Value][] => {
      const [key, value] = [
        run[0]?.name === '**' ? undefined : this.evaluate(run[0], scope),
        this.evaluate(run.at(-1), scope),
      ];
      return !key && value.kind === 'dict' ? value.entries : [[key ?? UNKNOWN, value]];
    });
  }

  /** Runs the `for` and `if` clauses of a comprehension. Nodes that have none are one turn. */
  private eachTurn<T>(
    nodes: readonly PythonNode[],
    scope: Variables,
    run: (nodes: readonly PythonNode[], scope: Variables) => T[],
  ): T[] {
    const start = nodes.findIndex(({ name }) => name === 'for');
    if (start === -1) return run(nodes, scope);
    const inner = variablesIn(scope);
    const from = (index: number): T[] => {
      const clause = nodes[index];
      if (!clause) return run(nodes.slice(0, start), inner);
      if (clause.name === 'if') return this.test(nodes[index + 1], inner) === false ? [] : from(index + 2);
      const end = nodes.findIndex(({ name }, position) => position > index && name === 'in');
      return this.turnsOf(this.evaluate(nodes[end + 1], inner), clause.line).flatMap((item) => {
        this.startTurn(nodes.slice(index + 1, end), item, inner);
        return from(end + 2);
      });
    };
    return from(start);
  }

  private string(node: PythonNode, scope: Variables): Value {
    const { passage, line, text } = node;
    const [opening = '', prefix = '', quote = ''] = /^(\w*)("""|'''|.)/s.exec(text) ?? [];
    const fields = node.children().filter(({ name }) => name === 'FormatReplacement');
    const plain = (start: number, end: number): Snippet[] =>
      passage.between(start, end).map((each) => {
        const braced = node.name === 'FormatString' ? each.text.replace(/([{}])\1/g, '$1') : each.text;
        return { ...each, text: /r/i.test(prefix) ? braced : unescaped(braced) };
      });
    return this.calls.forEachOption(
      fields.map(({ inside }) => this.evaluate(inside[0], scope)),
      line,
      (values) => {
        const starts = [node.from + opening.length, ...fields.map(({ to }) => to)];
        return this.ledger.text(
          starts.flatMap((start, index) => {
            const field = fields[index];
            return [
              ...plain(start, field?.from ?? node.to - quote.length),
              ...(field ? this.ledger.snippetsOf(values[index], field.line) : NONE),
            ];
          }),
        );
      },
    );
  }
}
