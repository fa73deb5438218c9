import { NONE } from '../../../support/collections.js';
import libraries from '../../../support/libraries.cjs';
import { LIMITS } from '../../../support/limits.js';
import type { Snippet } from '../passage.js';
import { HOLE, Passage } from '../passage.js';

/** A node of the tree that the Jinja library makes. */
interface JinjaNode {
  readonly type: string;
  readonly value?: unknown;
  readonly [key: string]: unknown;
}

/** What an expression is known to be. Undefined is not known. */
export type JinjaValue = string | boolean | readonly JinjaValue[] | undefined;

/** Answers a call such as `ref('a')`. */
export type Functions = (name: string, args: readonly JinjaValue[]) => JinjaValue;

export interface Rendering {
  /** One for each way through the `if`s. */
  readonly variants: readonly Passage[];
  /** The strings in tags that could not be worked out, as in a macro's arguments. */
  readonly unread: readonly Snippet[];
  /** The macros that it defines. */
  readonly macros: readonly string[];
  /** The macros that it calls. */
  readonly calls: readonly string[];
  /** What dbt's `config()` sets, where all variants agree. */
  readonly settings: ReadonlyMap<string, { readonly value: JinjaValue; readonly line: number }>;
}

/** The branches whose tests are not known, and whether a variant has taken each. */
type Blocks = Map<readonly JinjaNode[], boolean>;

const MAX_VARIANTS = 4;
const TAG = /\{\{(?:(?!\{\{)[\s\S])*?\}\}|\{%(?:(?!\{%)[\s\S])*?%\}/g;

export function isTemplate(text: string): boolean {
  return /\{[{%#]/.test(text);
}

/** Reads a Jinja template without running it: only constants, lists and the given functions are worked out. */
export function renderTemplate(text: string, functions: Functions): Rendering {
  const nodes = isTemplate(text) ? parsed(text) : undefined;
  if (nodes) {
    const blocks: Blocks = new Map();
    const first = new Renderer(text, nodes, functions, 0, blocks);
    const renderers = [first];
    const wanted = (): number => Math.max(...renderers.map(({ branches }) => branches));
    while (renderers.length < Math.min(wanted(), MAX_VARIANTS))
      renderers.push(new Renderer(text, nodes, functions, renderers.length, blocks));
    // No variant reaches the `else` of an `if` inside an `if`.
    for (const [block, isRendered] of blocks) if (!isRendered) first.setAside(block);
    return {
      variants: renderers.map(({ output }) => new Passage(output)),
      unread: renderers.some(({ isSpent }) => isSpent) ? [{ text, line: 1 }] : renderers.flatMap((each) => each.unread),
      macros: first.macros,
      calls: renderers.flatMap(({ calls }) => calls),
      settings: new Map(
        [...first.settings].filter(([key, { value }]) =>
          renderers.every((each) => String(each.settings.get(key)?.value) === String(value)),
        ),
      ),
    };
  }
  const whole = new Passage([{ text, line: 1 }]);
  const tags = [...text.matchAll(TAG)].map((tag) => ({ text: tag[0], line: whole.lineAt(tag.index) }));
  const blanked = text.replace(TAG, (tag) => (tag.startsWith('{{') ? HOLE + tag.replace(/[^\n]/g, '') : tag));
  return {
    variants: [new Passage([{ text: blanked, line: 1 }])],
    unread: tags,
    macros: NONE,
    calls: NONE,
    settings: new Map(),
  };
}

function parsed(text: string): JinjaNode[] | undefined {
  // The library lacks dbt's own tags, and refuses an escape such as `\d`.
  const standard = text.replace(TAG, (tag) =>
    tag
      .replace(/^(\{%[-+]?\s*)do\b/, '$1set _ =')
      .replace(/^\{%[-+]?\s*(end)?(snapshot|raw)\b[\s\S]*/, '{##}')
      .replace(/^\{%[-+]?\s*(test|materialization)\b[\s\S]*/, '{% macro _() %}')
      .replace(/^\{%[-+]?\s*end(test|materialization)\b[\s\S]*/, '{% endmacro %}')
      .replace(/\\([\s\S])/g, (pair, next) => (/['"\\]/.test(next) ? pair : ' ')),
  );
  try {
    const { parse, tokenize } = libraries.jinja();
    return parse(tokenize(standard)).body as JinjaNode[];
  } catch {
    return undefined;
  }
}

function nodesIn(value: unknown): JinjaNode[] {
  return Array.isArray(value) ? value : [];
}

function isSame(first: JinjaValue, second: JinjaValue): JinjaValue {
  return typeof first === 'string' && typeof second === 'string' ? first === second : undefined;
}

class Renderer {
  readonly unread: Snippet[] = [];
  readonly macros: string[] = [];
  readonly calls: string[] = [];
  readonly settings = new Map<string, { value: JinjaValue; line: number }>();
  output: Snippet[] = [];
  /** The most branches that one `if` has. */
  branches = 1;
  private readonly variables = new Map<string, JinjaValue>([
    ['true', true],
    ['false', false],
    ['True', true],
    ['False', false],
  ]);
  private readonly lines = new Map<JinjaNode, number>();
  private work = 0;

  constructor(
    text: string,
    nodes: readonly JinjaNode[],
    private readonly functions: Functions,
    /** Which variant this is. */
    private readonly branch: number,
    private readonly blocks: Blocks,
  ) {
    this.locate(nodes, new Passage([{ text, line: 1 }]), 0);
    this.render(nodes);
  }

  get isSpent(): boolean {
    return this.work > LIMITS.queryBytes;
  }

  /** The tree has no positions, but its texts and tags are in the file in the same order. */
  private locate(nodes: readonly JinjaNode[], file: Passage, start: number): number {
    let offset = start;
    for (const node of nodes) {
      const text = node.type === 'StringLiteral' || node.type === 'Comment' ? String(node.value) : undefined;
      const found = file.text.indexOf(text ?? '{', offset);
      offset = Math.max(found, offset);
      this.lines.set(node, file.lineAt(offset));
      const end =
        text === undefined
          ? file.text.indexOf(file.text[offset + 1] === '%' ? '%}' : '}}', offset) + 2
          : found + text.length;
      if (found !== -1) offset = Math.max(end, offset);
      for (const block of [node.body, node.alternate]) offset = this.locate(nodesIn(block), file, offset);
    }
    return offset;
  }

  private render(nodes: readonly JinjaNode[]): void {
    this.blocks.set(nodes, true);
    for (const node of nodes) {
      const line = this.lines.get(node) ?? 1;
      if (++this.work > LIMITS.queryBytes || node.type === 'Comment') continue;
      if (node.type === 'Macro') this.macros.push(nameOfNode(node.name as JinjaNode));
      if (node.type === 'If') this.render(this.branchOf(node, line));
      else if (node.type === 'For') this.loop(node, line);
      else if (node.type === 'Set') this.assign(node, line);
      else if (node.body) this.setAside(nodesIn(node.body));
      else {
        const value = this.evaluate(node, line);
        const text = typeof value === 'string' ? value : HOLE;
        if (Array.isArray(value)) this.noteUnread(value, line);
        this.work += text.length;
        this.output.push({ text, line });
      }
    }
  }

  /** Of the tests that are not known, variant 0 takes each `if` to hold, and variant 1 each first `elif`. So `x` and `not x` never both do. */
  private branchOf(node: JinjaNode, line: number, position = 0): JinjaNode[] {
    const test = node.test as JinjaNode;
    const known = this.evaluate(test, line);
    const isOpen = typeof known !== 'boolean';
    if (isOpen) this.branches = Math.max(this.branches, position + 2);
    for (const block of isOpen ? [nodesIn(node.body), nodesIn(node.alternate)] : NONE)
      if (block.length > 0 && !this.blocks.has(block)) this.blocks.set(block, false);
    const isNegated = (test.operator as JinjaNode | undefined)?.value === 'not';
    if (isOpen ? (this.branch === position) !== isNegated : known) return nodesIn(node.body);
    const [next, ...others] = nodesIn(node.alternate);
    if (next?.type !== 'If' || others.length > 0) return nodesIn(node.alternate);
    this.blocks.set(nodesIn(node.alternate), true);
    return this.branchOf(next, line, position + Number(isOpen));
  }

  private loop(node: JinjaNode, line: number): void {
    const known = this.evaluate(node.iterable as JinjaNode, line);
    const items: readonly JinjaValue[] = Array.isArray(known) && known.length > 0 ? known : [undefined];
    const outer = ['loop.first', 'loop.last'].map((name) => [name, this.variables.get(name)] as const);
    for (const [index, item] of items.entries()) {
      const target = node.loopvar as JinjaNode;
      for (const [position, name] of (target.type === 'Identifier' ? [target] : nodesIn(target.value)).entries())
        this.variables.set(
          String(name.value),
          name === target ? item : Array.isArray(item) ? item[position] : undefined,
        );
      this.variables.set('loop.first', index === 0).set('loop.last', index === items.length - 1);
      if (!this.isSpent) this.render(nodesIn(node.body));
    }
    for (const [name, value] of outer) this.variables.set(name, value);
  }

  private assign(node: JinjaNode, line: number): void {
    const value = node.value ? this.evaluate(node.value as JinjaNode, line) : this.setAside(nodesIn(node.body));
    this.variables.set(String((node.assignee as JinjaNode).value), value);
  }

  /** The body of a macro or of a block is text whose use is not known. */
  setAside(nodes: readonly JinjaNode[]): undefined {
    const { output } = this;
    this.output = this.unread;
    this.render(nodes);
    this.output = output;
    return undefined;
  }

  private evaluate(node: JinjaNode, line: number): JinjaValue {
    const of = (child: unknown): JinjaValue => this.evaluate(child as JinjaNode, line);
    if (/^(String|Integer|Float)Literal$/.test(node.type)) return String(node.value);
    if (node.type === 'Identifier')
      return this.variables.get(String(node.value)) ?? this.functions(String(node.value), NONE);
    if (node.type === 'ArrayLiteral' || node.type === 'TupleLiteral') return nodesIn(node.value).map(of);
    if (node.type === 'KeywordArgumentExpression') return of(node.value);
    const member =
      node.type === 'MemberExpression'
        ? (this.variables.get(nameOfNode(node)) ?? this.functions(nameOfNode(node), NONE))
        : undefined;
    if (member !== undefined) return member;
    const values = (node.type === 'CallExpression' ? nodesIn(node.args) : childrenOf(node)).map(of);
    const known = node.type === 'CallExpression' ? this.call(node, values, line) : combined(node, values);
    this.work += typeof known === 'string' ? known.length : 1;
    if (known !== undefined && !this.isSpent) return known;
    this.noteUnread(values, line);
    return undefined;
  }

  private call(node: JinjaNode, values: readonly JinjaValue[], line: number): JinjaValue {
    const callee = node.callee as JinjaNode;
    const name = nameOfNode(callee);
    // In `columns.split(',')`, the text is in what stands before the dot.
    if (callee.object) this.noteUnread(this.evaluate(callee.object as JinjaNode, line), line);
    if (name !== 'config') {
      this.calls.push(name.slice(name.lastIndexOf('.') + 1));
      return this.functions(name, values);
    }
    for (const [index, { key }] of nodesIn(node.args).entries()) {
      const [setting, value] = [String((key as JinjaNode | undefined)?.value), values[index]];
      this.settings.set(setting, { value, line });
      // A hook is SQL, unless it only calls a macro.
      if (setting.endsWith('_hook') && /\w/.test(String(value ?? '').replace(TAG, ''))) this.noteUnread(value, line);
    }
    return '';
  }

  private noteUnread(value: JinjaValue, line: number): void {
    if (++this.work > LIMITS.queryBytes) return;
    if (typeof value === 'string') this.unread.push({ text: ` ${value} `, line });
    else if (Array.isArray(value)) for (const each of value) this.noteUnread(each, line);
  }
}

/** Such as `loop.last` or `dbt_utils.star`. */
function nameOfNode({ value, object, property }: JinjaNode): string {
  return object ? `${nameOfNode(object as JinjaNode)}.${nameOfNode(property as JinjaNode)}` : String(value);
}

function childrenOf({ operator: _operator, type: _type, value, ...others }: JinjaNode): JinjaNode[] {
  const entries = value instanceof Map ? [...value].flat() : NONE;
  return [...Object.values(others), ...entries].filter(
    (child): child is JinjaNode => typeof child === 'object' && child !== null && 'type' in child,
  );
}

/** The result of an operator, given those of its operands. */
function combined(node: JinjaNode, [first, second, third]: readonly JinjaValue[]): JinjaValue {
  const operator = (node.operator as JinjaNode | undefined)?.value ?? node.type;
  const joinsText = (operator === '~' || operator === '+') && typeof first === 'string' && typeof second === 'string';
  if (joinsText) return first + second;
  if (operator === '==') return isSame(first, second);
  if (operator === 'not') return typeof first === 'boolean' ? !first : undefined;
  if (operator === 'SelectExpression') return typeof second === 'boolean' ? (second ? first : '') : undefined;
  return operator === 'Ternary' && typeof first === 'boolean' ? (first ? second : third) : undefined;
}
