import { NONE, unique } from '../collections.js';
import { isContainer, isObject } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { formatCount, LIMITS } from '../limits.js';
import { conjoin, type Facts, keywords, listedKinds, type Mutable } from './facts.js';
import type { Slot } from './graph.js';
import { ANY, ARRAY, type Kinds, OBJECT } from './kinds.js';
import type { MappingOptions } from './options.js';

/** One way for a value to be valid. */
export interface Term {
  readonly facts: Facts;
  /** What a parent's branches say of this value. They may add nullable properties, and nothing else. */
  readonly extras: readonly Facts[];
}

/** A term that has not been read yet. */
export interface Declaration {
  readonly all: readonly SchemaNode[];
  readonly extras?: readonly (readonly SchemaNode[])[];
  /** Where it stands when `all` is empty, which allows anything. */
  readonly node?: SchemaNode;
}

/** What the builders of objects and arrays need from the mapper. */
export interface Context {
  readonly options: MappingOptions;
  factsOf(node: SchemaNode): Facts;
  throughBareRef(keyword: SchemaNode): SchemaNode | undefined;
  /** The slot that holds a value of any of the declarations. Undefined when none allows a value. */
  slot(
    declarations: readonly Declaration[],
    owners: readonly SchemaNode[],
    differing?: 'fallback',
  ): Mutable<Slot> | undefined;
  /** A slot for values that nothing describes. */
  anySlot(node: SchemaNode): Slot;
}

/** The kinds that `type` gives, or else those that `properties` or `items` imply. */
export function structuralKinds(facts: Facts): Kinds | undefined {
  if (facts.declared !== undefined) return facts.declared;
  if (keywords(facts, 'properties').some(({ value }) => isObject(value))) return OBJECT;
  return keywords(facts, 'items', 'prefixItems').some(({ value }) => isContainer(value) || typeof value === 'boolean')
    ? ARRAY
    : undefined;
}

export function possibleKinds(facts: Facts): Kinds {
  return structuralKinds(facts) ?? listedKinds(facts, 'enum') ?? listedKinds(facts, 'const') ?? ANY;
}

/** Whether the branches decide the type, because nothing beside them does. */
export function isBareUnion(facts: Facts): boolean {
  return facts.unions.length > 0 && structuralKinds(facts) === undefined && listedKinds(facts, 'enum') === undefined;
}

/** Whether it only narrows a type that is given elsewhere, as `{minimum: 1}` does. */
export function onlyConstrains(facts: Facts): boolean {
  const isOpaque = facts.pin !== undefined || facts.unresolved.length + facts.loops.length > 0;
  return !isOpaque && facts.unions.length === 0 && (structuralKinds(facts) ?? listedKinds(facts, 'enum')) === undefined;
}

export function admitsNull(facts: Facts): boolean {
  if (facts.nulls !== 'open') return facts.nulls === 'admitted';
  if (!isBareUnion(facts)) return structuralKinds(facts) === undefined;
  return splitUnions([{ facts, extras: NONE }]).some((term) => structuralKinds(term.facts) === undefined);
}

/** The terms with each bare union, however nested, replaced by its branches. */
export function splitUnions(terms: readonly Term[]): Term[] {
  const split = new Map<string, Term>();
  const seen = new Set<string>();
  const visit = (term: Term): void => {
    const { facts, extras } = term;
    const key = `${termKey(term)} ${facts.unions.map(({ keyword }) => keyword.id).join()}`;
    if (seen.has(key)) return;
    if (seen.add(key).size > LIMITS.unionShapes) {
      throw facts.node.error(`unions combine past the limit of ${formatCount(LIMITS.unionShapes)} shapes`);
    }
    if (!isBareUnion(facts)) {
      split.set(key, term);
      return;
    }
    // Several unions at once would multiply. Side by side, their branches give the same columns.
    const rest: Facts = {
      ...facts,
      unions: NONE,
      unresolved: NONE,
      refs: NONE,
      nulls: 'open',
      nullOrigin: NONE,
      parts: facts.parts.filter(constrains),
    };
    const others = facts.unions.length > 1 ? facts.unions.flatMap(({ branches }) => branches) : NONE;
    for (const { branches } of facts.unions) {
      for (const branch of branches) {
        const optional = others.length > 0 ? withoutProperties(branch) : branch;
        visit({ facts: conjoin([optional, rest]), extras: unique([...extras, ...others]) });
      }
    }
  };
  terms.forEach(visit);
  return [...split.values()];
}

function constrains({ value }: SchemaNode): boolean {
  return (
    isObject(value) &&
    Object.keys(value).some((key) => !/^(\$\w+|(any|one|all)Of|title|description|definitions)$/.test(key))
  );
}

function withoutProperties(branch: Facts): Facts {
  return structuralKinds(branch) === OBJECT ? { ...branch, declared: OBJECT, parts: NONE } : branch;
}

/** Equal for terms that map to the same type, whichever `$ref`s led to them. */
export function termKey({ facts, extras }: Term): string {
  const factsKey = ({ parts, declared, pin, format, unresolved, loops }: Facts): string =>
    JSON.stringify([parts.map(({ id }) => id), declared, pin?.id, format?.id, unresolved.length, loops.length]);
  return extras.length === 0 ? factsKey(facts) : [facts, ...extras].map(factsKey).join();
}

/** Each branch of a term, however nested, once. */
export function branchesOf({ facts, extras }: Term): readonly Facts[] {
  if (facts.unions.length + facts.conditionals.length + extras.length === 0) return NONE;
  const direct = (parent: Facts): Facts[] => [
    ...parent.unions.flatMap(({ branches }) => branches),
    ...parent.conditionals,
  ];
  const branches = new Set([...direct(facts), ...extras]);
  for (const branch of branches) for (const nested of direct(branch)) branches.add(nested);
  return [...branches];
}
