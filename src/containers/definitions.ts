import { present } from '../collections.js';
import { isObject } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import type { Resolver } from '../documents/resolver.js';
import { namesSchemas, refsIn } from '../documents/subschemas.js';
import { attempt, DriftError } from '../errors.js';
import { APPLICATORS } from '../facts/fact-finder.js';
import { BEARS_ON_TYPE } from '../facts/own-facts.js';
import { type Container, dereferenced, type Part, partAt, textAt } from './container.js';

const DEFINITION_KEYS = ['$defs', 'definitions'];

function speaksOfValue(key: string): boolean {
  return BEARS_ON_TYPE.has(key) || APPLICATORS.has(key);
}

/** Whether a schema says anything of its own value. */
export function describesValue({ value }: SchemaNode): boolean {
  if (!isObject(value)) return value === false;
  return Object.keys(value).some(speaksOfValue);
}

function definitionsIn(root: SchemaNode): SchemaNode[] {
  return DEFINITION_KEYS.flatMap((key) => root.get(key)?.members() ?? []);
}

/** Some bundles say `type: object` of themselves, which gives no column. */
function isBareObject(root: SchemaNode): boolean {
  const addsNoColumn = ({ key, value }: SchemaNode): boolean => {
    if (key === 'type') return value === 'object';
    if (key === 'properties') return isObject(value) && Object.keys(value).length === 0;
    return key === 'additionalProperties' ? typeof value === 'boolean' : !speaksOfValue(key);
  };
  return root.members().every(addsNoColumn);
}

function isBundle(root: SchemaNode): boolean {
  if (!DEFINITION_KEYS.some((key) => root.get(key))) return false;
  if (!describesValue(root)) return definitionsIn(root).length > 0;
  return isBareObject(root) && definitionsIn(root).some((definition) => definition.get('properties'));
}

function targetsOf(refs: readonly SchemaNode[], resolver: Resolver): SchemaNode[] {
  const targets = refs.map((ref) => attempt(() => resolver.resolve(ref)));
  return present(targets.map((target) => (target instanceof DriftError ? undefined : target)));
}

/** What a schema refers to, leaving out what only its own definitions do: nothing need use those. */
export function targetsUsedBy(schema: SchemaNode, resolver: Resolver): SchemaNode[] {
  const isInDefinition = (node: SchemaNode | undefined): boolean =>
    node !== undefined &&
    node !== schema &&
    ((DEFINITION_KEYS.includes(node.key) && namesSchemas(node)) || isInDefinition(node.parent));
  return targetsOf(
    refsIn(schema).filter((ref) => !isInDefinition(ref)),
    resolver,
  );
}

/** For each definition, the others that it refers to. A `$ref` to one property of another leaves the rest of it unused. */
export function usesAmong(definitions: readonly SchemaNode[], resolver: Resolver): Map<SchemaNode, SchemaNode[]> {
  const all = new Set(definitions);
  return new Map(
    definitions.map((definition) => [
      definition,
      targetsOf(refsIn(definition), resolver).filter((used) => all.has(used) && used !== definition),
    ]),
  );
}

/** An object, or a union or an array that leads to one. A scalar is no event. */
export function holdsObject(definition: SchemaNode, resolver: Resolver): boolean {
  const reached = new Set([definition]);
  for (const schema of reached) {
    if (schema.get('properties') || [schema.get('type')?.value].flat().includes('object')) return true;
    const branches = ['allOf', 'anyOf', 'oneOf', 'items', 'prefixItems'].flatMap(
      (key) => schema.get(key)?.items() ?? [],
    );
    for (const next of present([...branches, schema.get('items'), dereferenced(schema, resolver)])) reached.add(next);
  }
  return false;
}

function reachedFrom(starts: readonly SchemaNode[], uses: ReadonlyMap<SchemaNode, SchemaNode[]>): Set<SchemaNode> {
  const reached = new Set(starts);
  for (const definition of reached) for (const used of uses.get(definition) ?? []) reached.add(used);
  return reached;
}

/** Those that no other refers to, and the members of each cycle that nothing leads into. */
function entriesAmong(uses: ReadonlyMap<SchemaNode, SchemaNode[]>): Set<SchemaNode> {
  const used = new Set([...uses.values()].flat());
  const tops = [...uses.keys()].filter((definition) => !used.has(definition));
  const covered = reachedFrom(tops, uses);
  const rest = new Map(
    [...uses.keys()].filter((each) => !covered.has(each)).map((each) => [each, reachedFrom([each], uses)]),
  );
  const isInTopCycle = ([definition, below]: [SchemaNode, Set<SchemaNode>]): boolean =>
    [...rest].every(([other, reached]) => !reached.has(definition) || below.has(other));
  return new Set([...tops, ...[...rest].filter(isInTopCycle).map(([definition]) => definition)]);
}

/** What only an excluded entry refers to is judged through nothing, so it is an entry too. */
function entriesBesides(uses: Map<SchemaNode, SchemaNode[]>, isExcluded: (node: SchemaNode) => boolean): SchemaNode[] {
  const entries = [...entriesAmong(uses)];
  const excluded = entries.filter(isExcluded);
  for (const definition of excluded) uses.delete(definition);
  return excluded.length === 0 ? entries : [...excluded, ...entriesBesides(uses, isExcluded)];
}

/** A file that is one schema, read as if it were a bundle, to be compared with one. */
export function asDefinitions(root: SchemaNode, resolver: Resolver): Part[] {
  const main = dereferenced(root, resolver);
  const parts = definitionsIn(root).map((node) => ({ ...partAt(node.key, node), isEntry: node === main }));
  if (parts.some(({ isEntry }) => isEntry) || !describesValue(root)) return parts;
  return [rootPart(root), ...parts];
}

function rootPart(root: SchemaNode): Part {
  return partAt(textAt(root, 'title') ?? '', root);
}

/** What pydantic's `models_json_schema` and ts-json-schema-generator write for several types. */
export const DEFINITIONS: Container = {
  description: 'a definition that no other refers to',
  recognizes: isBundle,
  read(root, resolver, isExcluded) {
    const definitions = definitionsIn(root);
    const entries = new Set(
      entriesBesides(usesAmong(definitions, resolver), (node) => isExcluded(partAt(node.key, node))),
    );
    const isEntry = (node: SchemaNode): boolean => entries.has(node) && holdsObject(node, resolver);
    const parts = definitions.map((node) => ({ ...partAt(node.key, node), isEntry: isEntry(node) }));
    // A root with a type is compared only when it has columns on the other side.
    return { parts: describesValue(root) ? [...parts, { ...rootPart(root), isEntry: false }] : parts };
  },
};
