import type { Json, JsonObject } from '../../documents/json.js';
import { isObject } from '../../documents/json.js';
import type { SchemaNode } from '../../documents/node.js';
import type { Resolver } from '../../documents/resolver.js';
import { forEachSubschema, REF_KEYWORDS } from '../../documents/subschemas.js';
import { APPLICATORS } from '../../mapping/facts/fact-finder.js';
import { BEARS_ON_TYPE, spellsFalse, spellsTrue } from '../../mapping/facts/own-facts.js';
import { getOrCreate, NONE, present, unique } from '../../support/collections.js';
import { orUndefined } from '../../support/errors.js';
import { type Container, dereferenced, type Part, partAt, textAt } from './container.js';

const DEFINITION_KEYS = ['$defs', 'definitions'];
const WITHOUT_COLUMNS = [...DEFINITION_KEYS, 'not', 'if', 'propertyNames'];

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
    return /^(additional|unevaluated)Properties$/.test(key)
      ? spellsTrue(value) || spellsFalse(value)
      : !speaksOfValue(key);
  };
  return root.members().every(addsNoColumn);
}

function isBundle(root: SchemaNode): boolean {
  if (!DEFINITION_KEYS.some((key) => root.get(key))) return false;
  if (!describesValue(root)) return definitionsIn(root).length > 0;
  return isBareObject(root) && definitionsIn(root).some((definition) => definition.get('properties'));
}

/** What a schema takes columns from. A `$ref` in one of its own definitions, or in a test such as `not`, gives it none. */
export function targetsUsedBy(schema: SchemaNode, resolver: Resolver, skipped = WITHOUT_COLUMNS): SchemaNode[] {
  const refs = new Map<Json | undefined, SchemaNode | undefined>();
  const note = (value: JsonObject, node: () => SchemaNode): void => {
    for (const keyword of REF_KEYWORDS)
      if (typeof value[keyword] === 'string') getOrCreate(refs, value[keyword], () => node().get(keyword));
  };
  forEachSubschema(schema, note, skipped);
  return present([...refs.values()].map((ref) => orUndefined(() => ref && resolver.resolve(ref))));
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

/** A file that is one schema, read as if it were a bundle, to be compared with one. */
export function asDefinitions(root: SchemaNode, resolver: Resolver): Part[] {
  const isOnlyRef = root.members().every(({ key }) => key === '$ref' || key === 'type' || !speaksOfValue(key));
  const main = isOnlyRef ? dereferenced(root, resolver) : undefined;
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
  yieldsToUsers: true,
  keys: DEFINITION_KEYS,
  recognizes: isBundle,
  read(root, resolver) {
    const parts = definitionsIn(root).map((node) => ({
      ...partAt(node.key, node),
      isEntry: holdsObject(node, resolver),
    }));
    // A root with a type is compared only when it has columns on the other side.
    return { parts: describesValue(root) ? [...parts, { ...rootPart(root), isEntry: false }] : parts };
  },
};

/** The subclasses of its own file that a `discriminator.mapping` leads to, as NJsonSchema writes inheritance. */
export function subclassesIn(root: SchemaNode, resolver: Resolver): Part[] {
  const refs: SchemaNode[] = [];
  forEachSubschema(root, ({ discriminator }, node) => {
    if (isObject(discriminator)) refs.push(...(node().at(['discriminator', 'mapping'])?.members() ?? NONE));
  });
  const targets = refs.map((ref) =>
    String(ref.value).startsWith('#/') ? orUndefined(() => resolver.resolve(ref)) : undefined,
  );
  return unique(present(targets)).map((target) => partAt(target.key, target));
}
