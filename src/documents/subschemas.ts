import { NONE, present } from '../support/collections.js';
import { attempt, DriftError } from '../support/errors.js';
import { schemaInString } from './embedded.js';
import { isContainer, isObject, type Json, type JsonObject } from './json.js';
import type { SchemaNode } from './node.js';

export const REF_KEYWORDS = ['$ref', '$dynamicRef', '$recursiveRef'] as const;

const REFERRING_TEXT = /^\s*\{.*"\$(ref|dynamicRef|recursiveRef)"/s;
const HOLDS_DATA = new Set(['enum', 'const', 'default', 'examples', 'example']);
const HOLDS_NAMED_SCHEMAS = new Set([
  'properties',
  'patternProperties',
  'definitions',
  '$defs',
  'dependencies',
  'dependentSchemas',
]);

const KEYWORDS = new Set(
  `id type title description default examples example definitions required enum const format pattern nullable
  items contains not if then else dependencies deprecated propertyNames readOnly writeOnly discriminator
  properties multipleOf allOf anyOf oneOf $schema $id $ref $defs $comment $anchor $vocabulary $dynamicRef $dynamicAnchor
  $recursiveRef $recursiveAnchor minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength minItems maxItems
  minProperties maxProperties minContains maxContains uniqueItems prefixItems additionalItems unevaluatedItems
  additionalProperties patternProperties unevaluatedProperties dependentRequired dependentSchemas contentEncoding
  contentMediaType contentSchema`.split(/\s+/),
);

export function isKeyword(key: string): boolean {
  return KEYWORDS.has(key) || key.startsWith('x-');
}

/** Whether the keys of this object are names, as those of `properties` are, and not keywords. */
export function namesSchemas(node: SchemaNode): boolean {
  return HOLDS_NAMED_SCHEMAS.has(node.key) && node.parent !== undefined && !namesSchemas(node.parent);
}

/**
 * Visits every object that may be a schema. That includes those under unknown keywords, where a `$ref` can point.
 * Most visitors want few of them, so a node is made only on request.
 */
export function forEachSubschema(
  root: SchemaNode,
  visit: (schema: JsonObject, node: () => SchemaNode) => void,
  skipped: readonly string[] = NONE,
): void {
  const path: string[] = [];
  const node = (): SchemaNode => root.at(path) as SchemaNode;
  const descend = (key: string, value: Json | undefined, holdsNames: boolean): void => {
    if (!isContainer(value)) return;
    path.push(key);
    walk(value, holdsNames);
    path.pop();
  };
  const walk = (value: Json, holdsNames: boolean): void => {
    if (Array.isArray(value)) {
      if (!holdsNames) for (const [index, item] of value.entries()) descend(String(index), item, false);
    } else if (isObject(value)) {
      const isSchema = !holdsNames || typeof value.$ref === 'string';
      if (isSchema) visit(value, node);
      for (const key in value)
        if (!isSchema || !(HOLDS_DATA.has(key) || skipped.includes(key)))
          descend(key, value[key], isSchema && HOLDS_NAMED_SCHEMAS.has(key));
    }
  };
  walk(root.value, false);
}

/** `{$ref: "…"}` where a map of properties or a list of names belongs. */
export function isBareRef({ value }: SchemaNode): boolean {
  return isObject(value) && typeof value.$ref === 'string';
}

/** The `$ref`s of a document's schemas. */
export function refsIn(root: SchemaNode): SchemaNode[] {
  const refs: SchemaNode[] = [];
  forEachSubschema(root, (schema, node) => {
    for (const keyword of REF_KEYWORDS)
      if (typeof schema[keyword] === 'string') refs.push(node().get(keyword) as SchemaNode);
  });
  return refs;
}

/**
 * Also those in a `default` or an `example`, where a pointer from elsewhere may lead all the same,
 * and those of a schema that is held as a string.
 */
export function possibleRefsIn(node: SchemaNode, refs: SchemaNode[] = []): SchemaNode[] {
  const { value } = node;
  // Data can hold millions of scalars, so only what may hold a `$ref` gets a node.
  const descend = (child: Json | undefined, key: string | number): void => {
    if (isContainer(child) || (typeof child === 'string' && REFERRING_TEXT.test(child)))
      possibleRefsIn(node.get(String(key)) as SchemaNode, refs);
  };
  if (Array.isArray(value)) value.forEach(descend);
  else if (isObject(value)) {
    refs.push(...ownRefs(node));
    for (const key in value) descend(value[key], key);
  } else if (typeof value === 'string') {
    const schema = attempt(() => schemaInString(node));
    if (!(schema instanceof DriftError) && isObject(schema.value)) possibleRefsIn(schema, refs);
  }
  return refs;
}

function ownRefs(schema: SchemaNode): SchemaNode[] {
  return present(REF_KEYWORDS.map((keyword) => schema.get(keyword))).filter(({ value }) => typeof value === 'string');
}
