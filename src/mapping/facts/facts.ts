import type { SchemaNode } from '../../documents/node.js';
import { NONE, unique } from '../../support/collections.js';
import type { DriftError } from '../../support/errors.js';
import { type Kinds, kindOf } from './kinds.js';

export interface Union {
  /** The `anyOf` or `oneOf`. */
  readonly keyword: SchemaNode;
  /** Without the branches that allow only null, or nothing. */
  readonly branches: readonly Facts[];
}

export interface Reference {
  readonly ref: SchemaNode;
  /** Undefined when it leads nowhere. */
  readonly target: SchemaNode | undefined;
}

/** Something that bears on a value and cannot be read. What it would say is unknown, which is not the same as nothing. */
export interface Gap {
  /** The `$ref` that leads nowhere, or the flawed value. */
  readonly node: SchemaNode;
  /** Makes the error of a flaw such as `type: int`. A `$ref` that leads nowhere has none. */
  readonly flaw?: () => DriftError;
  /** The document that the `$ref` names is there, and only the part after `#` is missing. */
  readonly hasDocument?: boolean;
}

export function flawAt(node: SchemaNode, message: string): Gap {
  return { node, flaw: () => node.error(message) };
}

/** Everything that applies to one value, gathered through `$ref` and `allOf`. */
export interface Facts {
  readonly node: SchemaNode;
  /** The schemas with a keyword that bears on the type, in the order in which their properties stand. */
  readonly parts: readonly SchemaNode[];
  /** What the `type` keywords leave; undefined without one. */
  readonly declared: Kinds | undefined;
  /** `open` when nothing speaks of null. */
  readonly nulls: 'open' | 'admitted' | 'excluded';
  readonly nullOrigin: readonly SchemaNode[];
  /** The schema `false`. */
  readonly never: boolean;
  readonly unions: readonly Union[];
  /** `then`, `else` and dependent schemas. */
  readonly conditionals: readonly Facts[];
  readonly refs: readonly Reference[];
  readonly gaps: readonly Gap[];
  /** The `$ref`s that came back to a schema still being read, with no property or item in between. */
  readonly loops: readonly SchemaNode[];
  // Of these, the one nearest to the value wins.
  readonly pin: SchemaNode | undefined;
  readonly format: SchemaNode | undefined;
  readonly description: string | undefined;
}

export type Mutable<T> = { -readonly [K in keyof T]: T[K] };

export function noFacts(node: SchemaNode): Mutable<Facts> {
  return {
    node,
    parts: NONE,
    declared: undefined,
    nulls: 'open',
    nullOrigin: NONE,
    never: false,
    unions: NONE,
    conditionals: NONE,
    refs: NONE,
    gaps: NONE,
    loops: NONE,
    pin: undefined,
    format: undefined,
    description: undefined,
  };
}

/** The facts of all these schemas at once. `nearest` must be among them. */
export function conjoin(all: readonly Facts[], nearest: Facts = all[0] as Facts): Facts {
  if (all.length === 1) return nearest;
  const joined = { ...nearest };
  for (const facts of all) {
    if (facts.declared !== undefined) joined.declared = (joined.declared ?? facts.declared) & facts.declared;
    if (facts.nulls === 'excluded' || joined.nulls === 'open') joined.nulls = facts.nulls;
    joined.never ||= facts.never;
    joined.pin ??= facts.pin;
    joined.format ??= facts.format;
    joined.description ??= facts.description;
  }
  joined.parts = gather(all, (facts) => facts.parts);
  joined.nullOrigin = gather(all, (facts) => facts.nullOrigin);
  joined.unions = gather(all, (facts) => facts.unions);
  joined.conditionals = gather(all, (facts) => facts.conditionals);
  joined.refs = gather(all, (facts) => facts.refs);
  joined.gaps = gather(all, (facts) => facts.gaps);
  joined.loops = gather(all, (facts) => facts.loops);
  return joined;
}

/** The lists of all sources as one, without repeats. */
export function gather<S, T>(sources: readonly S[], listOf: (source: S) => readonly T[]): readonly T[] {
  if (sources.length === 1) return listOf(sources[0] as S);
  let only: readonly T[] = NONE;
  for (const source of sources) {
    const list = listOf(source);
    if (list.length === 0) continue;
    if (only.length > 0) return unique(sources.flatMap(listOf));
    only = list;
  }
  return only;
}

/** Every use of these keywords among the parts. */
export function keywords({ parts }: Facts, ...names: string[]): SchemaNode[] {
  const found: SchemaNode[] = [];
  for (const name of names) {
    for (const part of parts) {
      const keyword = part.get(name);
      if (keyword) found.push(keyword);
    }
  }
  return found;
}

/** What describes the keys that no property or pattern does. Beside `additionalProperties`, none is left unevaluated. */
export function otherProperties(facts: Facts): SchemaNode[] {
  const additional = keywords(facts, 'additionalProperties');
  return additional.length > 0 ? additional : keywords(facts, 'unevaluatedProperties');
}

/** The kinds of the values that `enum` or `const` leave; undefined without that keyword. */
export function listedKinds(facts: Facts, name: 'enum' | 'const'): Kinds | undefined {
  let kinds: Kinds | undefined;
  for (const { value } of keywords(facts, name)) {
    const values = name === 'const' ? [value] : value;
    if (!Array.isArray(values)) continue;
    const listed = values.reduce<Kinds>((bits, member) => bits | kindOf(member), 0);
    kinds = (kinds ?? listed) & listed;
  }
  return kinds;
}

/** `false` in any spelling, an empty `enum`, or types that rule one another out. */
export function matchesNothing(facts: Facts): boolean {
  return facts.never || isContradiction(facts);
}

export function isContradiction(facts: Facts): boolean {
  return (facts.declared ?? listedKinds(facts, 'enum')) === 0 && facts.nulls !== 'admitted';
}

export function allowsOnlyNull(facts: Facts): boolean {
  const kinds = facts.declared ?? listedKinds(facts, 'enum') ?? listedKinds(facts, 'const');
  return kinds === 0 && facts.nulls === 'admitted';
}
