import { isObject, type Json } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { append, groupBy, lazy, NONE, present, unique } from '../support/collections.js';
import { conjoin, type Facts, gather, keywords, listedKinds, otherProperties } from './facts/facts.js';
import { isWithin, OBJECT } from './facts/kinds.js';
import { spellsFalse } from './facts/own-facts.js';
import { branchesOf, type Declaration, onlyConstrains, possibleKinds, type Term } from './facts/term.js';
import type { Context, Slot, Struct } from './graph.js';
import { otherValuesOf } from './maps.js';

/** The schemas of each name. The parent of one is the `properties` that declares it. */
type Properties = Map<string, SchemaNode[]>;

/** The properties of one term: those that always apply, and those of each branch. */
interface PropertySource {
  readonly own: Properties;
  readonly inBranches: Map<string, SchemaNode[][]>;
  /** The entries of `required` that make each name one that every valid object has. */
  readonly required: () => RequiredNames;
  /** The names that every branch of some union gives a type. */
  readonly typedByBranches: () => RequiredNames;
}

/** What one term says of one property. */
interface DeclaredField {
  readonly declarations: readonly Declaration[];
  readonly owners: readonly SchemaNode[];
  readonly requirement: readonly SchemaNode[] | undefined;
}

type RequiredNames = ReadonlyMap<string, readonly SchemaNode[]>;

/** The struct of an object, or of several merged. Undefined when they declare no property. */
export function structOf(terms: readonly Term[], context: Context, allowEmpty = false): Struct | undefined {
  const describing = terms.flatMap((term) => [term.facts, ...branchesOf(term)]);
  const sources = gather(describing, (facts) => propertyListsOf(facts, context).filter(declaresProperty));
  context.budget.spend(describing.length / 4);
  const origin = gather(terms, ({ facts }) => keywords(facts, 'type', 'properties'));
  if (sources.length === 0 && !(allowEmpty && origin.some(({ key }) => key === 'properties'))) return undefined;
  const fields = lazy(() => {
    const byName = new Map<string, DeclaredField[]>();
    for (const declarer of terms.map((term) => declarerOf(term, context)))
      for (const name of namesOf(declarer)) append(byName, name, declaredField(name, declarer, context));
    const slots: Slot[] = [];
    byName.forEach((declared, name) => {
      const slot = fieldOf(name, declared, terms.length, context);
      if (slot) slots.push(slot);
    });
    return slots;
  });
  const others = lazy(() => otherValuesOf(terms, context));
  return { kind: 'struct', kinds: OBJECT, origin, sources, fields, others };
}

function namesOf({ own, inBranches }: PropertySource): string[] {
  return inBranches.size === 0 ? [...own.keys()] : unique([...own.keys(), ...inBranches.keys()]);
}

function ownerOf(schema: SchemaNode): SchemaNode {
  return schema.parent as SchemaNode;
}

function declarerOf(term: Term, context: Context): PropertySource {
  const inBranches = new Map<string, SchemaNode[][]>();
  for (const branch of branchesOf(term)) {
    for (const [name, properties] of propertiesOf(branch, context)) append(inBranches, name, properties);
  }
  const { facts } = term;
  const typedIn = (branch: Facts): RequiredNames =>
    branch === facts
      ? new Map()
      : new Map([...propertiesOf(branch, context)].filter(([, all]) => givesType(all, context)));
  return {
    own: propertiesOf(facts, context),
    inBranches,
    required: lazy(() => inEveryBranch(facts, (branch) => requiredOf(branch, context))),
    typedByBranches: lazy(() => inEveryBranch(facts, typedIn)),
  };
}

/** The names that `namesIn` gives for a schema, and those that it gives for every branch of one of its unions. */
function inEveryBranch(
  facts: Facts,
  namesIn: (facts: Facts) => RequiredNames,
  known = new Map<Facts, RequiredNames>(),
): RequiredNames {
  if (facts.unions.length + facts.conditionals.length === 0) return namesIn(facts);
  const names = new Map(namesIn(facts));
  // A value passes either the `then` or the `else` of an `if`, so the two are a union.
  const byCondition = groupBy(facts.conditionals, ({ node }) =>
    node.parent?.get('if') && /^(then|else)$/.test(node.key) ? node.parent : node,
  );
  const pairs = [...byCondition.values()].filter(
    (branches) => unique(branches.map(({ node }) => node.key)).length === 2,
  );
  for (const branches of [...facts.unions.map((union) => union.branches), ...pairs]) {
    const lists = branches.map((branch) => known.get(branch) ?? inEveryBranch(branch, namesIn, known));
    for (const name of (lists[0] as RequiredNames).keys()) {
      if (names.has(name) || !lists.every((list) => list.has(name))) continue;
      names.set(name, unique(lists.flatMap((list) => list.get(name) ?? NONE)));
    }
  }
  known.set(facts, names);
  return names;
}

function givesType(schemas: readonly SchemaNode[], context: Context): boolean {
  return schemas.some((schema) => {
    const facts = context.factsOf(schema);
    return !onlyConstrains(facts) || listedKinds(facts, 'const') !== undefined;
  });
}

export function propertiesOf(facts: Facts, context: Context): Properties {
  const properties: Properties = new Map();
  for (const list of propertyListsOf(facts, context)) {
    context.finder.countProperties(list);
    const declared = list.members();
    context.budget.spend(declared.length / 4);
    for (const node of declared) if (!isMisplacedKeyword(node.key, node.value)) append(properties, node.key, node);
  }
  return properties;
}

function propertyListsOf(facts: Facts, context: Context): SchemaNode[] {
  return present(keywords(facts, 'properties').map((keyword) => context.finder.throughBareRef(keyword)));
}

function declaresProperty({ value }: SchemaNode): boolean {
  if (isObject(value)) for (const key in value) if (!isMisplacedKeyword(key, value[key] as Json)) return true;
  return false;
}

/** A `required` list or a `description` one level too deep declares no property; the meta-schema check warns of it. */
function isMisplacedKeyword(key: string, value: Json): boolean {
  if (key === 'required') return Array.isArray(value);
  if (key === 'type') return value === 'object';
  return (key === 'description' || key === 'title' || key === '$comment') && typeof value === 'string';
}

function requiredOf(facts: Facts, context: Context): RequiredNames {
  const required = new Map<string, SchemaNode[]>();
  for (const keyword of keywords(facts, 'required')) {
    for (const name of context.finder.throughBareRef(keyword)?.items() ?? NONE)
      required.set(String(name.value), [name]);
  }
  return required;
}

function fieldOf(
  name: string,
  declared: readonly DeclaredField[],
  termCount: number,
  context: Context,
): Slot | undefined {
  const isRequired = declared.length === termCount && declared.every(({ requirement }) => requirement);
  const slot = context.slot(
    gather(declared, ({ declarations }) => declarations),
    gather(declared, ({ owners }) => owners),
  );
  return slot?.asField(name, isRequired ? gather(declared, ({ requirement = NONE }) => requirement) : undefined);
}

function declaredField(name: string, declarer: PropertySource, context: Context): DeclaredField {
  const all = declarer.own.get(name) ?? NONE;
  const extras = declarer.inBranches.get(name) ?? NONE;
  const schemas = extras.length === 0 ? all : [...extras.flat(), ...all];
  const branchesDecide = extras.length > 0 && !givesType(all, context) && declarer.typedByBranches().has(name);
  return {
    declarations:
      all.length > 0 && !branchesDecide
        ? [{ all, extras }]
        : alternativesAmong(extras, context).map((branch) => ({ all: [...all, ...branch.all] })),
    owners: schemas.length === 1 ? schemas.map(ownerOf) : unique(schemas.map(ownerOf)),
    // A branch that does not declare it lets it be null.
    requirement:
      all.length > 0 || branchesDecide ? (declarer.required().get(name) ?? requiredFlag(all, context)) : undefined,
  };
}

/** What branches say of a property. One that only constrains it, where others give its type, is no alternative to them. */
function alternativesAmong(branches: readonly (readonly SchemaNode[])[], context: Context): Declaration[] {
  const read = branches.map((all) => ({ all, facts: conjoin(all.map((schema) => context.factsOf(schema))) }));
  const typed = read.filter(({ facts }) => !onlyConstrains(facts));
  const kinds = typed.reduce((bits, { facts }) => bits | possibleKinds(facts), 0);
  const isAlternative = ({ facts }: (typeof read)[number]): boolean =>
    typed.length === 0 || !onlyConstrains(facts) || !isWithin(listedKinds(facts, 'const') ?? 0, kinds);
  return read.filter(isAlternative).map(({ all }) => ({ all }));
}

/** `required: true` on the property itself. */
function requiredFlag(schemas: readonly SchemaNode[], context: Context): SchemaNode[] | undefined {
  for (const schema of schemas) {
    const flag = context.finder
      .findApplied(schema, ({ value }) => isObject(value) && value.required === true)
      ?.get('required');
    if (flag) return [flag];
  }
  return undefined;
}

/** For an object that declares no property: whether it requires one all the same, and allows none. */
export function requiresForbiddenKey(facts: Facts): boolean {
  const isClosed = otherProperties(facts).some(({ value }) => spellsFalse(value));
  return isClosed && facts.gaps.length === 0 && keywords(facts, 'required').some((list) => list.items().length > 0);
}
