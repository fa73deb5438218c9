import { NONE, present, unique } from '../../../support/collections.js';
import type { Cell } from '../cells.js';
import { Passage } from '../passage.js';
import type { Session } from '../plan.js';
import type { SourceFile } from '../script.js';
import { takeOut } from './builtins.js';
import { declaredTable } from './declared-tables.js';
import type { Variables } from './evaluator.js';
import { Evaluator, variablesIn } from './evaluator.js';
import { type PythonNode, parsePython, splitAt } from './syntax.js';
import type { CallArguments, FunctionValue, Value } from './values.js';
import { allArguments, argumentsOf, leavesOf, listValue, NOTHING, UNKNOWN } from './values.js';

/** How a block ends. Undefined where it runs to its end. */
type Exit = 'return' | 'break' | 'continue' | undefined;

const MAX_CALL_DEPTH = 30;

/** Follows the DataFrames of a Python file or notebook through its statements and its own functions. */
export class Program extends Evaluator {
  private readonly globals = variablesIn(undefined);
  /** The functions that nothing in the file has called, each with what to do about it. */
  private readonly uncalled = new Map<PythonNode, () => void>();
  private readonly running: PythonNode[] = [];
  private returned: Value[] = [];

  constructor(
    private readonly session: Session,
    private readonly file: SourceFile,
  ) {
    super(session, file.project);
  }

  /** What a notebook's cell of parameters sets is only a default. */
  run({ passage, isParameters }: Cell): void {
    const { own } = this.globals;
    own.set('__name__', { kind: 'constant', text: '__main__' });
    const known = new Set(own.values());
    this.block(parsePython(passage), this.globals);
    for (const [name, value] of isParameters ? own : NONE)
      if (!known.has(value)) own.set(name, this.guessed(value) ?? { kind: 'unknown', path: name });
  }

  private guessed(preset: Value | undefined): Value | undefined {
    const guess =
      preset?.kind === 'text' || preset?.kind === 'list' ? this.session.parameters.guess(preset) : undefined;
    if (preset && !guess) this.ledger.explain(preset);
    return guess;
  }

  finish(): void {
    for (const call of this.uncalled.values()) call();
    this.ledger.close();
  }

  protected functionOf(node: PythonNode, scope: Variables, isMethod = false, isDecorated = false): FunctionValue {
    const { ledger } = this;
    const parameters = splitAt(
      node
        .child('ParamList')
        ?.children()
        .filter(({ name }) => !/^[()/]$/.test(name)) ?? NONE,
      ',',
    )
      .slice(Number(isMethod))
      .map((run) => ({
        stars: run[0]?.name,
        name: run.find(({ name }) => name === 'VariableName')?.text ?? '',
        preset: run.at(-2)?.name === 'AssignOp' ? this.evaluate(run.at(-1), scope) : undefined,
      }));
    const bound = (
      { stars, name, preset }: (typeof parameters)[number],
      index: number,
      args: CallArguments | undefined,
    ): Value | undefined => {
      if (args && stars === '*') return listValue(args.positional.slice(index));
      if (args)
        return stars === '**'
          ? this.calls.lost([...args.named.values()], args.line)
          : (args.named.get(name) ?? args.positional[index] ?? preset);
      // Callers elsewhere may pass any value, so a default is a guess.
      return this.guessed(preset);
    };
    const call = (args?: CallArguments): Value => {
      if (this.running.includes(node) || this.running.length > MAX_CALL_DEPTH)
        return this.calls.lost(args ? allArguments(args) : NONE, node.line);
      if (!args || !isDecorated) this.uncalled.delete(node);
      const start = this.session.plans.length;
      const inner = variablesIn(scope);
      for (const { name } of args ? parameters : NONE) this.varying.add(name);
      for (const [index, each] of parameters.entries())
        inner.own.set(each.name, bound(each, index, args) ?? { kind: 'unknown', path: each.name });
      const [outer, body] = [this.returned, node.children().at(-1) as PythonNode];
      this.returned = [];
      this.running.push(node);
      if (body.name === 'Body') this.block(body, inner);
      else this.returned.push(this.evaluate(body, inner));
      this.running.pop();
      const result = ledger.either(this.returned, node.line);
      this.returned = outer;
      // Another file may have this function read other columns of its table.
      const isName = (value: Value): boolean => leavesOf(value).some((leaf) => ledger.columnNames.has(leaf));
      const defaults = parameters.filter(({ preset }) => preset && isName(preset));
      if (
        args &&
        (allArguments(args).some(isName) || defaults.length > 0) &&
        this.session.plans.slice(start).some(({ inputs }) => inputs.length === 0)
      ) {
        const open = (value: Value): Value => (isName(value) ? UNKNOWN : value);
        const others = {
          ...args,
          positional: args.positional.map(open),
          named: new Map([
            ...defaults.map(({ name }) => [name, UNKNOWN] as const),
            ...[...args.named].map(([name, value]) => [name, open(value)] as const),
          ]),
        };
        this.uncalled.set(body, () => ledger.escape(call(others), node.line));
      }
      return result;
    };
    this.uncalled.set(node, () => ledger.escape(call(), node.line));
    return { kind: 'function', arity: parameters.length, call };
  }

  private block(body: PythonNode | undefined, scope: Variables, owner?: string): Exit {
    for (const statement of body?.children() ?? NONE) {
      const exit = this.statement(statement, scope, owner);
      if (exit) return exit;
    }
    return undefined;
  }

  /** `owner` is the class whose body it stands in. */
  private statement(node: PythonNode, scope: Variables, owner?: string): Exit {
    const { ledger } = this;
    const { name, line } = node;
    const children = node.children();
    if (node.isBroken) this.skip(node, scope);
    else if (name === 'ExpressionStatement' || name === 'RaiseStatement') {
      const value = this.sequence(children.slice(Number(name === 'RaiseStatement')), scope);
      // A string by itself is a docstring.
      if (value.kind === 'text') ledger.explain(value);
    } else if (name === 'AssignStatement') {
      const [last = NONE, ...targets] = splitAt(
        children.filter((child) => child.name !== 'TypeDef'),
        'AssignOp',
      ).reverse();
      const value = targets.length > 0 ? this.sequence(last, scope) : UNKNOWN;
      for (const target of targets) this.assign(target, value, scope);
    } else if (name === 'UpdateStatement')
      this.assign(
        children.slice(0, 1),
        this.operate(
          children[1]?.text.slice(0, -1) ?? '',
          this.evaluate(children[0], scope),
          this.sequence(children.slice(2), scope),
          line,
        ),
        scope,
      );
    else if (name === 'ReturnStatement') {
      this.returned.push(children.length > 1 ? this.sequence(children.slice(1), scope) : NOTHING);
      return 'return';
    } else if (name === 'BreakStatement' || name === 'ContinueStatement')
      return name === 'BreakStatement' ? 'break' : 'continue';
    else if (name === 'IfStatement') return this.branch(children, scope);
    else if (name === 'ForStatement') this.loop(children, scope);
    else if (name === 'DeleteStatement' && children[1]?.child('Subscript'))
      takeOut(
        this.evaluate(children[1].children()[0], scope),
        this.sequence(children[1].child('Subscript')?.inside ?? NONE, scope),
        ledger,
      );
    else if (name === 'ImportStatement') this.import(node, scope);
    else if (name === 'FunctionDefinition' || name === 'DecoratedStatement' || name === 'ClassDefinition')
      this.define(node, scope, owner);
    else if (name === 'StatementGroup') return this.block(node, scope);
    else this.other(node, scope);
    return undefined;
  }

  /** `try`, `with`, `while` and `match` have blocks that may or may not run. */
  private other(node: PythonNode, scope: Variables): void {
    for (const [index, child] of node.children().entries()) {
      const before = node.children()[index - 1]?.name;
      if (child.name === 'Body' && (before === 'try' || node.name === 'WithStatement')) this.block(child, scope);
      else if (child.name === 'Body') this.oneOf([() => this.block(child, scope), () => undefined], scope, child.line);
      else if (child.name.startsWith('Match')) this.other(child, scope);
      else if (before === 'as') this.assign([child], UNKNOWN, scope);
      else if (node.name !== 'DeleteStatement') this.ledger.escape(this.evaluate(child, scope), child.line);
    }
  }

  /** What is no Python is searched as text, and each variable that it names is lost to sight. */
  private skip(node: PythonNode, scope: Variables): void {
    const text = new Passage(node.passage.between(node.from, node.to));
    this.session.regions.push({ reason: 'it cannot be parsed', text, kind: 'spark' });
    for (const word of unique(text.text.match(/\w+/g) ?? NONE))
      this.ledger.escape(scope.own.get(word) ?? this.globals.own.get(word) ?? UNKNOWN, node.line);
  }

  private branch([keyword, first, ...rest]: readonly PythonNode[], scope: Variables): Exit {
    if (!keyword || keyword.name === 'else') return this.block(first, scope);
    const ways = [() => this.block(rest[0], scope), () => this.branch(rest.slice(1), scope)];
    const { inspections, isUnsure } = this.ledger;
    const truth = this.test(first, scope);
    // A job that asks for a column before it uses it is ready for a table without it.
    this.ledger.isUnsure ||= this.ledger.inspections > inspections;
    const exit = truth === undefined ? this.oneOf(ways, scope, keyword.line) : ways[truth ? 0 : 1]?.();
    this.ledger.isUnsure = isUnsure;
    return exit;
  }

  /** Follows each way from the same start. Afterwards a variable has any of the values that they left. */
  private oneOf(ways: readonly (() => Exit)[], scope: Variables, line: number): Exit {
    const start = scope.own;
    const ends = ways.map((way) => {
      this.ledger.spend(start.size / 10);
      scope.own = new Map(start);
      return { exit: this.inBranch(way), own: scope.own };
    });
    const open = ends.filter(({ exit }) => exit !== 'return');
    scope.own = start;
    for (const name of new Set(open.flatMap(({ own }) => [...own.keys()]))) {
      const values = unique(present(open.map(({ own }) => own.get(name))));
      scope.own.set(name, values.length > 1 ? this.ledger.either(values, line) : (values[0] ?? UNKNOWN));
    }
    return ends.every(({ exit }) => exit === ends[0]?.exit) ? ends[0]?.exit : undefined;
  }

  private loop(children: readonly PythonNode[], scope: Variables): void {
    const [start, middle, end] = ['for', 'in', 'Body'].map((name) =>
      children.findIndex((child) => child.name === name),
    ) as [number, number, number];
    const turns = this.turnsOf(this.sequence(children.slice(middle + 1, end), scope), children[0]?.line ?? 1);
    // A list that is empty here may be filled elsewhere.
    for (const item of turns.length > 0 ? turns : [UNKNOWN]) {
      this.startTurn(children.slice(start + 1, middle), item, scope);
      const exit = this.block(children[end], scope);
      if (exit === 'break' || exit === 'return') break;
    }
    this.block(children[end + 2], scope);
  }

  private import(node: PythonNode, scope: Variables): void {
    const [, module, names = ''] =
      /^(?:from\s+(\S+)\s+)?import\b(.*)/s.exec(node.text.replace(/#.*|[()\\]/g, '')) ?? [];
    for (const [path = '', , alias] of names.split(',').map((each) => each.trim().split(/\s+/))) {
      this.importsAllFunctions ||= path === '*' && module === 'pyspark.sql.functions';
      scope.own.set(alias ?? path, { kind: 'unknown', path: present([module, path]).join('.') });
    }
  }

  private define(node: PythonNode, scope: Variables, owner: string | undefined): void {
    const decorators = node.children().filter(({ name }) => name === 'Decorator');
    const definition = decorators.length > 0 ? (node.children().at(-1) as PythonNode) : node;
    const name = definition.child('VariableName')?.text ?? '';
    if (definition.name === 'ClassDefinition') {
      const members = variablesIn(scope);
      this.block(definition.child('Body'), members, name);
      // A decorator or a base class, as of a dataclass or a Pydantic model, makes defaults of the annotated attributes.
      const statements =
        decorators.length > 0 || definition.child('ArgList') ? definition.child('Body')?.children() : NONE;
      const fields = new Set(statements?.map((each) => each.child('TypeDef') && each.child('VariableName')?.text));
      for (const [key, value] of members.own) {
        const isDefault = fields.has(key) && (value.kind === 'text' || value.kind === 'list');
        const known = isDefault ? (this.guessed(value) ?? UNKNOWN) : value;
        for (const path of [name, 'self', 'cls']) this.attributes.set(`${path}.${key}`, known);
      }
      return;
    }
    const isDecorated = (pattern: RegExp): boolean => decorators.some(({ text }) => pattern.test(text));
    const body = this.functionOf(
      definition,
      owner === undefined ? scope : (scope.outer ?? scope),
      owner !== undefined && !isDecorated(/staticmethod/),
      isDecorated(/\.(command|option|argument|task)\b/),
    );
    const settings = decorators.map((decorator) => ({
      text: decorator.text,
      args: this.argumentsIn(decorator.child('ArgList'), scope),
    }));
    scope.own.set(name, isDecorated(/udf\b/) ? this.calls.columns.function('udf', argumentsOf(NONE, node.line)) : body);
    const declared = declaredTable(definition, name, settings, this.file, node.line);
    if (!declared) return;
    const { creates, conditions } = declared;
    this.ledger.explain(...declared.settings);
    this.uncalled.set(definition, () => {
      const result = conditions.reduce(
        (frame, condition) => this.calls.call(frame, 'where', argumentsOf([condition], node.line)),
        body.call(),
      );
      for (const leaf of leavesOf(result)) if (leaf.kind === 'frame') this.ledger.derive(leaf, (of) => of, { creates });
      this.session.defines.push(creates.name);
    });
  }
}
