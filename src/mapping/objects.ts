import { append, getOrCreate, lazy, NONE, unique } from '../collections.js';
import { isObject } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { conjoin, type Facts, gather, keywords, listedKinds } from './facts.js';
import type { Dictionary, Slot, Struct } from './graph.js';
import { isWithin, OBJECT } from './kinds.js';
import { isPlain, PlainField } from './plain.js';
import { branchesOf, type Context, type Declaration, onlyConstrains, possibleKinds, type Term } from './term.js';

interface Property {
  readonly node: SchemaNode;
  readonly owner: SchemaNode;
}

type Properties = Map<string, Property[]>;

/** The properties of one term: those that always apply, and those of each branch. */
interface Members {
  readonly facts: Facts;
  readonly own: Properties;
  readonly inBranches: Map<string, Property[][]>;
  readonly required: () => Map<string, SchemaNode>;
}

/** The struct of an object, or of several merged. Undefined when they declare no property. */
export function structOf(terms: readonly Term[], context: Context, allowEmpty = false): Struct | undefined {
  const members = terms.map((term) => membersOf(term, context));
  const declaring = new Map<string, Members[]>();
  const sources = new Set<SchemaNode>();
  for (const member of members) {
    member.own.forEach((properties, name) => {
      append(declaring, name, member);
      for (const { owner } of properties) sources.add(owner);
    });
    member.inBranches.forEach((branches, name) => {
      if (!member.own.has(name)) append(declaring, name, member);
      for (const { owner } of branches.flat()) sources.add(owner);
    });
  }
  const origin = gather(terms, ({ facts }) => keywords(facts, 'type', 'properties'));
  if (declaring.size === 0 && !(allowEmpty && origin.some(({ key }) => key === 'properties'))) return undefined;
  const map = (name: string): Slot | undefined => fieldOf(name, declaring.get(name) ?? NONE, members.length, context);
  const fields = lazy(() => {
    const only = members.length === 1 ? members[0] : undefined;
    const found: Slot[] = [];
    for (const name of declaring.keys()) {
      const node = only && soleSchemaOf(name, only);
      const field =
        node && isPlain(node.value, context.options) ? new PlainField(node, only.required().has(name), map) : map(name);
      if (field) found.push(field);
    }
    return found;
  });
  return { kind: 'struct', kinds: OBJECT, origin, sources: [...sources], fields };
}

function soleSchemaOf(name: string, { own, inBranches }: Members): SchemaNode | undefined {
  const properties = own.get(name);
  return properties?.length === 1 && !inBranches.has(name) ? properties[0]?.node : undefined;
}

function membersOf(term: Term, context: Context): Members {
  const inBranches = new Map<string, Property[][]>();
  for (const branch of branchesOf(term)) {
    for (const [name, properties] of propertiesOf(branch, context)) append(inBranches, name, properties);
  }
  const { facts } = term;
  return { facts, own: propertiesOf(facts, context), inBranches, required: lazy(() => requiredOf(facts, context)) };
}

function propertiesOf(facts: Facts, context: Context): Properties {
  const properties: Properties = new Map();
  for (const keyword of keywords(facts, 'properties')) {
    const list = context.throughBareRef(keyword);
    if (list && list.value !== null && !isObject(list.value)) {
      throw list.error('`properties` must be an object that maps names to schemas');
    }
    for (const node of list?.members() ?? NONE) {
      if (isMisplacedKeyword(node)) continue;
      append(properties, node.key, { node, owner: list as SchemaNode });
    }
  }
  return properties;
}

/** A `required` list or a `description` one level too deep declares no property; the meta-schema check warns of it. */
function isMisplacedKeyword({ key, value }: SchemaNode): boolean {
  if (key === 'required') return Array.isArray(value);
  if (key === 'type') return value === 'object';
  return (key === 'description' || key === 'title' || key === '$comment') && typeof value === 'string';
}

function requiredOf(facts: Facts, context: Context): Map<string, SchemaNode> {
  const required = new Map<string, SchemaNode>();
  for (const keyword of keywords(facts, 'required')) {
    for (const name of context.throughBareRef(keyword)?.items() ?? NONE) required.set(String(name.value), name);
  }
  return required;
}

function fieldOf(name: string, declarers: readonly Members[], termCount: number, context: Context): Slot | undefined {
  const declarations: Declaration[] = [];
  const owners: SchemaNode[] = [];
  const requirements: SchemaNode[] = [];
  for (const { own, inBranches, required } of declarers) {
    const properties = own.get(name);
    const extras = inBranches.get(name)?.map((branch) => nodesOf(branch, owners)) ?? NONE;
    if (!properties) {
      declarations.push(...alternativesAmong(extras, context));
      continue;
    }
    const all = nodesOf(properties, owners);
    declarations.push({ all, extras });
    const requirement = required().get(name) ?? requiredFlag(all, context);
    if (requirement) requirements.push(requirement);
  }
  const slot = context.slot(declarations, owners);
  if (!slot) return undefined;
  slot.name = name;
  if (requirements.length < termCount) slot.nullable = true;
  else slot.nullOrigin = [...requirements, ...slot.nullOrigin];
  return slot;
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

function nodesOf(properties: readonly Property[], owners: SchemaNode[]): SchemaNode[] {
  for (const { owner } of properties) owners.push(owner);
  return properties.map(({ node }) => node);
}

/** `required: true` on the property itself. */
function requiredFlag(schemas: readonly SchemaNode[], context: Context): SchemaNode | undefined {
  for (const schema of schemas) {
    const { value } = schema;
    if (!isObject(value) || !(value.required === true || value.$ref || value.allOf || value.anyOf || value.oneOf))
      continue;
    const flag = keywords(context.factsOf(schema), 'required').find((keyword) => keyword.value === true);
    if (flag) return flag;
  }
  return undefined;
}

/** The map of objects that describe their values. Undefined when one of them does not. */
export function dictionaryOf(terms: readonly Term[], context: Context): Dictionary | undefined {
  const values = terms.map((term) => {
    const extras = branchesOf(term).flatMap((branch) => valueDeclarations(branch, context).map(({ all }) => all));
    return valueDeclarations(term.facts, context).map(({ all }) => ({ all, extras }));
  });
  if (values.some((declarations) => declarations.length === 0)) return undefined;
  const describing = gather(terms, ({ facts }) => keywords(facts, 'additionalProperties', 'patternProperties'));
  const inBranches = terms
    .flatMap(branchesOf)
    .flatMap((branch) => keywords(branch, 'additionalProperties', 'patternProperties'));
  const sources = unique([...describing, ...inBranches].map(({ parent }) => parent as SchemaNode));
  return {
    kind: 'map',
    kinds: OBJECT,
    key: { kind: 'string' },
    origin: [...gather(terms, ({ facts }) => keywords(facts, 'type')), ...describing],
    sources,
    value: lazy(() => context.slot(values.flat(), sources, 'fallback') ?? context.anySlot(describing[0] as SchemaNode)),
  };
}

function valueDeclarations(facts: Facts, context: Context): Declaration[] {
  const byPattern = new Map<string, SchemaNode[]>();
  for (const keyword of keywords(facts, 'patternProperties')) {
    for (const node of keyword.members()) getOrCreate(byPattern, node.key, () => []).push(node);
  }
  const additional = keywords(facts, 'additionalProperties').filter(({ value }) => value === false || isObject(value));
  return [...byPattern.values(), additional]
    .filter((all) => all.length > 0 && !all.some((node) => context.factsOf(node).never))
    .map((all) => ({ all }));
}
