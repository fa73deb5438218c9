import { isContainer, isObject } from './json.js';
import type { SchemaNode } from './node.js';

export const REF_KEYWORDS = ['$ref', '$dynamicRef', '$recursiveRef'] as const;

const HOLDS_DATA = new Set(['enum', 'const', 'default', 'examples', 'example']);
const HOLDS_NAMED_SCHEMAS = new Set([
  'properties',
  'patternProperties',
  'definitions',
  '$defs',
  'dependencies',
  'dependentSchemas',
]);

/** Visits every object that may be a schema. That includes those under unknown keywords, where a `$ref` can point. */
export function forEachSubschema(node: SchemaNode, visit: (schema: SchemaNode) => void): void {
  const { value } = node;
  if (!isObject(value)) {
    for (const item of node.items()) forEachSubschema(item, visit);
    return;
  }
  visit(node);
  for (const key in value) {
    if (!isContainer(value[key]) || HOLDS_DATA.has(key)) continue;
    const child = node.get(key) as SchemaNode;
    const isNameList = HOLDS_NAMED_SCHEMAS.has(key) && !isBareRef(child);
    for (const schema of isNameList ? child.members() : [child]) forEachSubschema(schema, visit);
  }
}

/** `{$ref: "…"}` where a map of properties or a list of names belongs. */
export function isBareRef({ value }: SchemaNode): boolean {
  return isObject(value) && typeof value.$ref === 'string';
}

export function refsIn(root: SchemaNode): SchemaNode[] {
  const refs: SchemaNode[] = [];
  const collect = (schema: SchemaNode): void => {
    for (const keyword of REF_KEYWORDS) {
      const ref = schema.get(keyword);
      if (typeof ref?.value === 'string') refs.push(ref);
    }
    const type = schema.get('type')?.value;
    if (type !== undefined && !isObject(type)) return;
    // What has no type may be a list of definitions, with one named `default`.
    for (const name of HOLDS_DATA) {
      const definition = schema.get(name);
      if (definition && isObject(definition.value)) forEachSubschema(definition, collect);
    }
  };
  forEachSubschema(root, collect);
  return refs;
}
