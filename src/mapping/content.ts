import type { Json } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { groupBy, lazy, NONE } from '../support/collections.js';
import { itemMembersOf } from './arrays.js';
import { conjoin, type Facts, gather, keywords } from './facts/facts.js';
import { ANY, ARRAY, type Kinds, OBJECT, STRING } from './facts/kinds.js';
import { branchesOf, isBareUnion, onlyConstrains, possibleKinds, split, type Term } from './facts/term.js';
import type { Context } from './graph.js';
import { keyOf, type Mapped, type Slot, slotsOf } from './graph.js';
import { otherValuesOf } from './maps.js';
import { structOf } from './objects.js';

/** The JSON at a place, as `get_json_object` sees it: by key and kind of value, and with each branch kept apart. */
export interface JsonContent {
  /** The kinds that the schema names. None when it names none, and so allows any. */
  readonly kinds: Kinds;
  /** The keywords that name them. */
  readonly origin: readonly SchemaNode[];
  readonly shapes: readonly Shape[];
}

/** One branch's object, array, or string that has a `contentSchema`. */
export interface Shape {
  readonly kind: Kinds;
  readonly node: SchemaNode;
  /** The `$ref` by which its union names it. */
  readonly ref: string | undefined;
  members(): readonly JsonMember[];
  /** By key or position, the few values that a member is held to, as JSON text. A discriminator is among these. */
  constants(): ReadonlyMap<string, readonly string[]>;
}

/** A step inside JSON: a key, a position, a pattern's keys, every other item or value, or the JSON in a string. */
export type JsonStep =
  { readonly key: string } | { readonly index: number } | { readonly pattern: string } | 'items' | 'values' | 'content';

export interface JsonMember {
  readonly step: JsonStep;
  readonly slot: Slot;
}

const MAX_CONSTANTS = 100;
const DESCRIBES_CONTENT = [
  'type',
  'properties',
  'patternProperties',
  'additionalProperties',
  'unevaluatedProperties',
  'unevaluatedItems',
  'items',
  'prefixItems',
];

export function contentOf(type: Mapped): JsonContent {
  if (type.content) return type.content();
  const { kinds, origin } = type;
  const members = columnsAsMembers(type);
  const node = members[0]?.slot.node;
  const shapes = node
    ? [{ kind: kinds, node, ref: undefined, members: () => members, constants: () => new Map() }]
    : NONE;
  return { kinds: kinds === ANY ? 0 : kinds, origin, shapes };
}

export function columnsAsMembers(type: Mapped): JsonMember[] {
  return slotsOf(type).map((slot, index) => {
    if (type.kind !== 'struct') return { step: type.kind === 'array' ? 'items' : 'values', slot };
    return { step: type.kinds === ARRAY ? { index } : { key: keyOf(slot) }, slot };
  });
}

export function contentOfTerms(terms: readonly Term[], context: Context): JsonContent {
  const branches = split(terms.flatMap(withTypedBranches), context.budget, ({ facts, extras }) => {
    const unions = facts.unions.filter((union) => isBareUnion(facts) || union.branches.some(describesContent));
    if (unions.length === 0) return undefined;
    return unions.flatMap((union) => union.branches.map((branch) => ({ facts: branch, extras })));
  });
  const named = branches.map(({ facts }) => possibleKinds(facts)).filter((kinds) => kinds !== ANY);
  return {
    kinds: named.reduce((all, kinds) => all | kinds, 0),
    origin: gather(branches, ({ facts }) => keywords(facts, 'type', 'enum', 'const')),
    shapes: branches.flatMap((branch) => shapesOf(branch, context)),
  };
}

/** Where a schema names no type, what its conditions and its parent's branches say is all that is known of the value. */
function withTypedBranches(term: Term): Term[] {
  if (!onlyConstrains(term.facts)) return [term];
  const plain = { ...term.facts, conditionals: NONE };
  const typed = branchesOf(term).filter(describesContent);
  return [plain, ...typed.map((branch) => conjoin([branch, plain]))].map((facts) => ({ facts, extras: NONE }));
}

function describesContent(facts: Facts): boolean {
  return facts.unions.length + facts.conditionals.length + keywords(facts, ...DESCRIBES_CONTENT).length > 0;
}

function shapesOf(term: Term, context: Context): Shape[] {
  const { facts } = term;
  const kinds = possibleKinds(facts);
  const ref = facts.refs[0]?.ref.value as string | undefined;
  return [OBJECT, ARRAY, STRING].flatMap((kind) => {
    if (!(kinds & kind)) return [];
    const inside = context.insideOf(term, kind);
    if ((kinds === ANY || kind === STRING) && inside.members().length === 0) return [];
    const mapped = mappedDiscriminators(facts);
    const constants = mapped.length === 0 ? inside.constants : lazy(() => new Map([...mapped, ...inside.constants()]));
    return { kind, node: facts.node, ref, members: inside.members, constants };
  });
}

/** What is inside a branch, whichever union it stands in. */
export type Inside = Pick<Shape, 'members' | 'constants'>;

export function insideOf(term: Term, kind: Kinds, context: Context): Inside {
  const members = lazy((): readonly JsonMember[] => {
    if (kind === ARRAY) return itemMembersOf(term, context);
    if (kind === OBJECT)
      return [
        ...(structOf([term], context)?.fields() ?? NONE).map((slot) => ({ step: { key: slot.name }, slot })),
        ...otherValuesOf([term], context),
      ];
    const all = keywords(term.facts, 'contentSchema');
    const slot = all.length > 0 ? context.slot([{ all }], NONE) : undefined;
    return slot ? [{ step: 'content', slot }] : NONE;
  });
  return { members, constants: lazy(() => constantsOf(members(), context)) };
}

function constantsOf(members: readonly JsonMember[], context: Context): Map<string, readonly string[]> {
  const constants = new Map<string, readonly string[]>();
  for (const { step, slot } of members) {
    if (typeof step === 'string' || 'pattern' in step || slot.alternatives.length !== 1) continue;
    const listing = (slot.alternatives[0]?.all ?? NONE)
      .flatMap((schema) => keywords(context.factsOf(schema), 'const', 'enum'))
      .map(({ key, value }) => (key === 'enum' && Array.isArray(value) ? value : [value]))
      .sort((first, second) => first.length - second.length)[0];
    if (!listing || listing.length > MAX_CONSTANTS) continue;
    constants.set(
      'key' in step ? step.key : String(step.index),
      listing.map((value) => JSON.stringify(value)),
    );
  }
  return constants;
}

// Each of a union's hundreds of branches asks for its own.
const keysByRef = new WeakMap<SchemaNode, Map<Json, SchemaNode[]>>();

/** OpenAPI's `discriminator` may give a branch its value from outside, by the branch's `$ref`. */
function mappedDiscriminators(facts: Facts): [property: string, values: readonly string[]][] {
  const ref = facts.refs[0]?.ref.value;
  return keywords(facts, 'discriminator').flatMap((discriminator) => {
    const byRef =
      keysByRef.get(discriminator) ?? groupBy(discriminator.get('mapping')?.members() ?? NONE, ({ value }) => value);
    keysByRef.set(discriminator, byRef);
    const values = byRef.get(ref ?? null)?.map(({ key }) => JSON.stringify(key)) ?? NONE;
    return values.length > 0 ? [[String(discriminator.get('propertyName')?.value), values]] : [];
  });
}
