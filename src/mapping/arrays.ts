import { isObject } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { lazy, maxBy, NONE, present } from '../support/collections.js';
import type { JsonMember } from './content.js';
import { type Facts, gather, keywords } from './facts/facts.js';
import { ARRAY } from './facts/kinds.js';
import { branchesOf, type Declaration, type Term } from './facts/term.js';
import type { Context, List, Slot, Struct } from './graph.js';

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
  const [unevaluated] = found.some(({ rest }) => rest) ? NONE : keywords(facts, 'unevaluatedItems');
  if (!unevaluated) return found;
  // It describes the items past the longest tuple, whichever schema has that.
  const longest = maxBy(found, ({ prefix }) => prefix.length) ?? {
    owner: unevaluated.parent as SchemaNode,
    prefix: NONE,
  };
  return [...found.filter((items) => items !== longest), { ...longest, rest: unevaluated }];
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
  ];
  return Math.min(...present(limits));
}

export function arrayForm(facts: Facts, context: Context): ArrayForm {
  const length = tupleLength(facts);
  if (length === 0) return 'list';
  return maxLength(facts, context) <= length ? 'closed-tuple' : 'open-tuple';
}

export function arrayOrigin(terms: readonly Term[], form: ArrayForm): readonly SchemaNode[] {
  const names = form === 'list' ? ['type', 'items', 'unevaluatedItems'] : ['type', ...SHAPE_KEYWORDS, 'maxItems'];
  return gather(terms, ({ facts }) => keywords(facts, ...names));
}

function sourcesOf(items: readonly (readonly Items[])[]): readonly SchemaNode[] {
  return gather(items, (parts) => parts.map(({ owner }) => owner));
}

/** What each position of a tuple may hold. */
function positionsOf(facts: Facts, context: Context): Declaration[] {
  const items = itemsOf(facts);
  const length = Math.min(tupleLength(facts), maxLength(facts, context));
  return Array.from({ length }, (_, index) => ({
    all: present(items.map(({ prefix, rest }) => prefix[index] ?? rest)),
  }));
}

/** What the schema says of the items past a tuple's positions, where it allows some and says something. */
function describedRest(facts: Facts, context: Context): Declaration[] {
  const all = present(itemsOf(facts).map(({ rest }) => rest)).filter(
    (rest) => isObject(rest.value) && !context.finder.isTrue(rest),
  );
  return all.length > 0 && arrayForm(facts, context) === 'open-tuple' ? [{ all }] : [];
}

/** Whether an ArrayType holds it: a list, a closed tuple whose positions share a type, or any under `tuples: array`. */
export function isList(facts: Facts, context: Context): boolean {
  const form = arrayForm(facts, context);
  if (context.options.tuples === 'array') return true;
  return form === 'list' || (form === 'closed-tuple' && context.shareType(positionsOf(facts, context)));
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
    const declarations = terms.flatMap(({ facts }, term): Declaration[] => {
      const extras = inBranches[term]?.map(forAllItems) ?? NONE;
      if (tupleLength(facts) > 0)
        return [...positionsOf(facts, context), ...describedRest(facts, context)].map(({ all }) => ({ all, extras }));
      return [{ all: forAllItems(items[term] as Items[]), extras, node }];
    });
    return context.slot(declarations, sources) ?? context.anySlot(node);
  });
  const form = terms.some((term) => tupleLength(term.facts) > 0) ? 'closed-tuple' : 'list';
  return { kind: 'array', kinds: ARRAY, origin: arrayOrigin(terms, form), sources, element };
}

function isForAllItems({ prefix, rest }: Items): boolean {
  return prefix.length === 0 && rest !== undefined;
}

function forAllItems(parts: readonly Items[]): SchemaNode[] {
  return parts.filter(isForAllItems).map(({ rest }) => rest as SchemaNode);
}

export function tupleOf(terms: readonly Term[], context: Context): Struct {
  const sources = sourcesOf(terms.map(({ facts }) => itemsOf(facts)));
  const fields = lazy(() => {
    const positions = terms.map(({ facts }) => positionsOf(facts, context));
    const fieldAt = (index: number): Slot | undefined => {
      const slot = context.slot(present(positions.map((declarations) => declarations[index])), sources);
      return slot?.asField(`col${index + 1}`);
    };
    const length = Math.max(...positions.map((declarations) => declarations.length));
    return present(Array.from({ length }, (_, index) => fieldAt(index)));
  });
  return { kind: 'struct', kinds: ARRAY, origin: arrayOrigin(terms, 'closed-tuple'), sources, fields };
}

/** All that one term says of an array's items: those at fixed positions, and then the others. */
export function itemMembersOf(term: Term, context: Context): JsonMember[] {
  const { facts } = term;
  const positions = positionsOf(facts, context);
  const rests = (each: Facts): SchemaNode[] => present(itemsOf(each).map(({ rest }) => rest));
  const all = positions.length < maxLength(facts, context) ? rests(facts) : NONE;
  const inBranches = branchesOf(term).map(rests);
  const extras = [...inBranches, keywords(facts, 'contains')].filter((schemas) => schemas.length > 0);
  const others = all.length + extras.length > 0 ? context.slot([{ all, extras, node: facts.node }], NONE) : undefined;
  return present<JsonMember>([
    ...positions.map((declaration, index) => {
      const slot = context.slot([declaration], NONE);
      return slot && { step: { index }, slot };
    }),
    others && { step: 'items', slot: others },
  ]);
}
