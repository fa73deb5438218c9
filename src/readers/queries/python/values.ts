import type { Snippet } from '../passage.js';
import { HOLE } from '../passage.js';
import type { Plan } from '../plan.js';
import type { SelectItem } from '../query.js';

/** A string, with a hole for each part that is not known. */
export interface Text {
  readonly kind: 'text';
  readonly snippets: readonly Snippet[];
}

export interface ColumnValue extends SelectItem {
  readonly kind: 'column';
  /** The names in it, for the case that no DataFrame takes it. */
  readonly snippets: readonly Snippet[];
  /** Why it may use more columns than its expression shows. */
  readonly gap?: string | undefined;
}

export interface Frame {
  readonly kind: 'frame';
  readonly plan: Plan;
  /** The plan that read its first table. */
  readonly source: Plan;
  /** The last plan that changed its columns. */
  readonly shape: Plan;
  /** After `groupBy`, `na` or `write`, other methods apply. */
  readonly stage?: 'grouped' | 'na' | 'writer' | undefined;
  readonly keys?: readonly ColumnValue[] | undefined;
}

export interface FunctionValue {
  readonly kind: 'function';
  readonly arity: number;
  /** Without arguments, it runs as if code elsewhere had called it. */
  call(args?: CallArguments): Value;
}

/** What comes from outside the file, with the names that led to it, such as `spark.read`. */
export interface Unknown {
  readonly kind: 'unknown';
  readonly path: string;
  /** For a `DataFrameReader`: what it has been told. */
  readonly options?: ReadonlyMap<string, Value> | undefined;
}

/** What is known of a Python expression without running it. */
export type Value =
  | Text
  | ColumnValue
  | Frame
  | FunctionValue
  | Unknown
  /** A number, `True`, `False` or `None`. */
  | { readonly kind: 'constant'; readonly text: string }
  | { readonly kind: 'list'; readonly items: Value[] }
  | { readonly kind: 'dict'; readonly entries: [Value, Value][] }
  /** One of these, by a condition that is not known. */
  | { readonly kind: 'either'; readonly options: readonly Value[] };

export interface CallArguments {
  readonly positional: readonly Value[];
  readonly named: ReadonlyMap<string, Value>;
  readonly line: number;
}

export const UNKNOWN: Unknown = { kind: 'unknown', path: '' };
export const NOTHING: Value = { kind: 'constant', text: 'None' };

export function listValue(items: readonly Value[]): Value {
  return { kind: 'list', items: [...items] };
}

export function argumentsOf(positional: readonly Value[], line: number): CallArguments {
  return { positional, named: new Map(), line };
}

export function argumentAt({ positional, named }: CallArguments, index: number, name = ''): Value | undefined {
  const value = named.get(name) ?? positional[index];
  return value?.kind === 'constant' && value.text === 'None' ? undefined : value;
}

export function allArguments({ positional, named }: CallArguments): Value[] {
  return [...positional, ...named.values()];
}

export function spelling({ snippets }: Text): string {
  return snippets.map(({ text }) => text).join('');
}

/** Undefined unless all of it is known. */
export function knownText(value: Value | undefined): string | undefined {
  const text = value?.kind === 'text' ? spelling(value) : value?.kind === 'constant' ? value.text : undefined;
  return text?.includes(HOLE) ? undefined : text;
}

/** What a loop over it gives. Undefined if that is not known. */
export function itemsOf(value: Value | undefined): readonly Value[] | undefined {
  return value?.kind === 'list' ? value.items : value?.kind === 'dict' ? value.entries.map(([key]) => key) : undefined;
}

/** The values that are no containers, at any depth. */
export function leavesOf(value: Value, seen = new Set<Value>()): Value[] {
  const inner = value.kind === 'dict' ? value.entries.flat() : value.kind === 'either' ? value.options : itemsOf(value);
  if (!inner) return [value];
  if (seen.has(value)) return [];
  seen.add(value);
  return inner.flatMap((each) => leavesOf(each, seen));
}

export function flattened(values: readonly Value[]): Value[] {
  return values.flatMap((value) => itemsOf(value) ?? value);
}
