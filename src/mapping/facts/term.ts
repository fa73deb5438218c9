import { isContainer, isObject } from '../../documents/json.js';
import type { SchemaNode } from '../../documents/node.js';
import { NONE, unique, uniqueBy } from '../../support/collections.js';
import type { Budget } from './budget.js';
import { conjoin, type Facts, keywords, listedKinds, matchesNothing } from './facts.js';
import { ANY, ARRAY, type Kinds, OBJECT } from './kinds.js';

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

/** The kinds that `type` gives, or else those that `properties` or `items` imply. */
export function structuralKinds(facts: Facts): Kinds | undefined {
  if (facts.declared !== undefined) return facts.declared;
  if (keywords(facts, 'properties').some(({ value }) => isObject(value))) return OBJECT;
  return keywords(facts, 'items', 'prefixItems', 'unevaluatedItems').some(
    ({ value }) => isContainer(value) || typeof value === 'boolean',
  )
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
  const isOpaque = facts.pin !== undefined || facts.gaps.length + facts.loops.length > 0;
  return !isOpaque && facts.unions.length === 0 && (structuralKinds(facts) ?? listedKinds(facts, 'enum')) === undefined;
}

export function isLoneConst(facts: Facts): boolean {
  return onlyConstrains(facts) && listedKinds(facts, 'const') !== undefined;
}

export function admitsNull(facts: Facts, budget: Budget): boolean {
  if (facts.nulls !== 'open') return facts.nulls === 'admitted';
  if (!isBareUnion(facts)) return structuralKinds(facts) === undefined;
  return splitUnions([{ facts, extras: NONE }], budget).some((term) => structuralKinds(term.facts) === undefined);
}

/** The terms with each bare union, however nested, replaced by its branches. */
export function splitUnions(terms: readonly Term[], budget: Budget): Term[] {
  return split(terms, budget, ({ facts, extras }) => {
    if (!isBareUnion(facts)) return undefined;
    const branches = facts.unions.flatMap((union) => union.branches);
    if (facts.unions.length === 1) return branches.map((branch) => ({ facts: branch, extras }));
    // Several unions at once would multiply. Side by side, their branches give the same columns.
    const all = distinctFacts([...extras, ...branches]);
    return branches.map((branch) => ({ facts: withoutProperties(branch), extras: all }));
  });
}

/** Replaces each term by the branches that `choose` gives for it, with what stands beside them, until it gives none. */
export function split(
  terms: readonly Term[],
  budget: Budget,
  choose: (term: Term) => readonly Term[] | undefined,
): Term[] {
  const leaves: Term[] = [];
  const seen = new Set<string>();
  const visit = (term: Term): void => {
    const key = termKey(term);
    budget.spend(1 + term.extras.length);
    if (seen.has(key)) return;
    seen.add(key);
    const branches = choose(term);
    if (!branches) {
      leaves.push(term);
      return;
    }
    const parts = term.facts.parts.filter(constrains);
    const rest: Facts = { ...term.facts, unions: NONE, gaps: NONE, refs: NONE, nulls: 'open', nullOrigin: NONE, parts };
    for (const { facts, extras } of branches) {
      const joined = conjoin([facts, rest]);
      if (!matchesNothing(joined)) visit({ facts: joined, extras });
    }
  };
  terms.forEach(visit);
  return leaves;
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

/**
 * The identity of a type. It lists schemas of the documents, none twice and whichever `$ref`s led to them. There are only
 * so many such lists, so mapping a recursive schema must come back to a type that it has seen.
 */
export function termKey({ facts, extras }: Term): string {
  return extras.length === 0 ? factsKey(facts) : [facts, ...extras].map(factsKey).join('+');
}

function factsKey({ parts, unions, declared, pin, format, gaps, loops }: Facts): string {
  let key = `${declared} ${pin?.serial} ${format?.serial} ${loops.length > 0}`;
  for (const part of parts) key += ` ${part.serial}`;
  for (const { serial } of unique(unions.map(({ keyword }) => keyword))) key += ` ${serial}`;
  for (const { serial } of unique(gaps.map(({ node }) => node))) key += ` ${serial}`;
  return key;
}

/** A term with only the extras that say something new. A branch often declares a property again just as it was. */
export function termOf(facts: Facts, extras: readonly Facts[]): Term {
  if (extras.length === 0) return { facts, extras };
  const isNew = ({ parts }: Facts): boolean => parts.some((part) => !facts.parts.includes(part));
  return { facts, extras: distinctFacts(extras.filter(isNew)) };
}

function distinctFacts(all: readonly Facts[]): Facts[] {
  return uniqueBy(all, factsKey);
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
  return distinctFacts([...branches]);
}
