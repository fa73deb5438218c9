import { append, getOrCreate, lazy, NONE, present, unique } from '../collections.js';
import { isObject } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { conjoin, type Facts, gather, keywords, listedKinds } from './facts.js';
import type { Dictionary, Slot, Struct } from './graph.js';
import { isWithin, OBJECT } from './kinds.js';
import { isPlain, PlainField } from './plain.js';
import { branchesOf, type Context, type Declaration, onlyConstrains, possibleKinds, type Term } from './term.js';

/** The schemas of each name. The parent of one is the `properties` that declares it. */
type Properties = Map<string, SchemaNode[]>;

/** The properties of one term: those that always apply, and those of each branch. */
interface Members {
  readonly facts: Facts;
  readonly own: Properties;
  readonly inBranches: Map<string, SchemaNode[][]>;
  readonly required: () => Map<string, SchemaNode>;
}

/** The struct of an object, or of several merged. Undefined when they declare no property. */
export function structOf(terms: readonly Term[], context: Context, allowEmpty = false): Struct | undefined {
  const members = terms.map((term) => membersOf(term, context));
  const sources = new Set<SchemaNode>();
  for (const { own, inBranches } of members) {
    for (const schemas of own.values()) for (const schema of schemas) sources.add(ownerOf(schema));
    for (const branches of inBranches.values()) for (const schema of branches.flat()) sources.add(ownerOf(schema));
  }
  const origin = gather(terms, ({ facts }) => keywords(facts, 'type', 'properties'));
  if (sources.size === 0 && !(allowEmpty && origin.some(({ key }) => key === 'properties'))) return undefined;
  const fields = lazy(() =>
    members.length === 1 ? fieldsOfOne(members[0] as Members, context) : fieldsOfSeveral(members, context),
  );
  return { kind: 'struct', kinds: OBJECT, origin, sources: [...sources], fields };
}

function fieldsOfOne(only: Members, context: Context): Slot[] {
  const map = (name: string): Slot | undefined => fieldOf(name, [only], 1, context);
  const fields = namesOf(only).map((name) => {
    const schemas = only.own.get(name);
    const schema = schemas?.length === 1 && !only.inBranches.has(name) ? schemas[0] : undefined;
    return schema && isPlain(schema.value, context.options)
      ? new PlainField(schema, only.required().has(name), map)
      : map(name);
  });
  return present(fields);
}

function fieldsOfSeveral(members: readonly Members[], context: Context): Slot[] {
  const declaring = new Map<string, Members[]>();
  for (const member of members) for (const name of namesOf(member)) append(declaring, name, member);
  return present([...declaring].map(([name, declarers]) => fieldOf(name, declarers, members.length, context)));
}

function namesOf({ own, inBranches }: Members): string[] {
  return inBranches.size === 0 ? [...own.keys()] : unique([...own.keys(), ...inBranches.keys()]);
}

function ownerOf(schema: SchemaNode): SchemaNode {
  return schema.parent as SchemaNode;
}

function membersOf(term: Term, context: Context): Members {
  const inBranches = new Map<string, SchemaNode[][]>();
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
      append(properties, node.key, node);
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
    const all = own.get(name);
    const extras = inBranches.get(name) ?? NONE;
    for (const schemas of [...extras, all ?? NONE]) for (const schema of schemas) owners.push(ownerOf(schema));
    if (!all) {
      declarations.push(...alternativesAmong(extras, context));
      continue;
    }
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
