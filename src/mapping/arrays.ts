import { lazy, NONE, present } from '../collections.js';
import { isObject } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { type Facts, gather, keywords } from './facts.js';
import type { List, Slot, Struct } from './graph.js';
import { ARRAY } from './kinds.js';
import { branchesOf, type Context, type Term } from './term.js';

type ArrayForm = 'list' | 'closed-tuple' | 'open-tuple';

const SHAPE_KEYWORDS = ['items', 'prefixItems', 'additionalItems', 'unevaluatedItems'];

/** What one schema says of an array's items: those at fixed positions, and the rest. */
interface Items {
  readonly owner: SchemaNode;
  readonly prefix: readonly SchemaNode[];
  readonly rest: SchemaNode | undefined;
}

function itemsOf(facts: Facts): Items[] {
  const found: Items[] = [];
  for (const owner of facts.parts) {
    const items = owner.get('items');
    const prefix = Array.isArray(items?.value) ? items : owner.get('prefixItems');
    const rest = prefix && (prefix === items || !items) ? owner.get('additionalItems') : items;
    if (prefix || rest) found.push({ owner, prefix: prefix?.items() ?? NONE, rest });
  }
  return found;
}

function tupleLength(facts: Facts): number {
  return itemsOf(facts).reduce((longest, { prefix }) => Math.max(longest, prefix.length), 0);
}

function maxLength(facts: Facts, context: Context): number {
  const isFalse = (node: SchemaNode | undefined): boolean =>
    node !== undefined && (node.value === false || (isObject(node.value) && context.factsOf(node).never));
  const items = itemsOf(facts);
  const limits = [
    ...keywords(facts, 'maxItems').map(({ value }) => (typeof value === 'number' ? Math.floor(value) : undefined)),
    ...items.map(({ prefix, rest }) => (isFalse(rest) ? prefix.length : undefined)),
    items.every(({ rest }) => !rest) && keywords(facts, 'unevaluatedItems').some(isFalse)
      ? tupleLength(facts)
      : undefined,
  ];
  return Math.min(...present(limits));
}

export function arrayForm(facts: Facts, context: Context): ArrayForm {
  const length = tupleLength(facts);
  if (length === 0) return 'list';
  return maxLength(facts, context) <= length ? 'closed-tuple' : 'open-tuple';
}

export function arrayOrigin(terms: readonly Term[], form: ArrayForm): readonly SchemaNode[] {
  const names = form === 'list' ? ['type', 'items'] : ['type', ...SHAPE_KEYWORDS, 'maxItems'];
  return gather(terms, ({ facts }) => keywords(facts, ...names));
}

function sourcesOf(items: readonly (readonly Items[])[]): readonly SchemaNode[] {
  return gather(items, (parts) => parts.map(({ owner }) => owner));
}

export function listTypeOf(terms: readonly Term[], context: Context): List {
  const items = terms.map(({ facts }) => itemsOf(facts));
  const inBranches = terms.map((term) =>
    branchesOf(term)
      .map(itemsOf)
      .filter((parts) => parts.some(isForAllItems)),
  );
  const sources = sourcesOf([...items, ...inBranches.flat()]);
  const { facts } = terms[0] as Term;
  const node = facts.parts[0] ?? facts.node;
  const element = lazy(() => {
    const schemasOf = (parts: readonly Items[]): SchemaNode[] =>
      parts.filter(isForAllItems).map(({ rest }) => rest as SchemaNode);
    const declarations = items.map((parts, term) => ({
      all: schemasOf(parts),
      extras: inBranches[term]?.map(schemasOf) ?? NONE,
      node,
    }));
    return context.slot(declarations, sources) ?? context.anySlot(node);
  });
  return { kind: 'array', kinds: ARRAY, origin: arrayOrigin(terms, 'list'), sources, element };
}

function isForAllItems({ prefix, rest }: Items): boolean {
  return prefix.length === 0 && rest !== undefined;
}

export function tupleOf(terms: readonly Term[], context: Context): Struct {
  const items = terms.map(({ facts }) => itemsOf(facts));
  const sources = sourcesOf(items);
  const lengths = terms.map(({ facts }) => Math.min(tupleLength(facts), maxLength(facts, context)));
  const fieldAt = (index: number): Slot | undefined => {
    const declarations = items
      .filter((_parts, term) => index < (lengths[term] as number))
      .map((parts) => ({ all: present(parts.map(({ prefix, rest }) => prefix[index] ?? rest)) }));
    const slot = context.slot(declarations, sources);
    return slot && { ...slot, name: `col${index + 1}`, nullable: true };
  };
  const fields = lazy(() => present(Array.from({ length: Math.max(...lengths) }, (_, index) => fieldAt(index))));
  return { kind: 'struct', kinds: ARRAY, origin: arrayOrigin(terms, 'closed-tuple'), sources, fields };
}
