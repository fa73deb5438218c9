import { LIMITS } from '../support/limits.js';
import { isDialect } from './dialect.js';
import { hasSchemaName } from './file-names.js';
import { isObject, type Json, type JsonObject } from './json.js';
import type { DocumentStore } from './store.js';
import { isKeyword } from './subschemas.js';

const TYPE_NAMES = new Set(['object', 'array', 'string', 'integer', 'number', 'boolean', 'null']);
const KEYWORD_FAMILY = /^(\$|x-|min|max|exclusive|dependent|content[EMS])|\w(Properties|Items)$/;
const SCHEMA_WORD = /\$schema|\$ref|\$defs|definitions|properties|items|(all|any|one)Of|enum|type|asyncapi/;

/** What shows a file to be a JSON Schema. */
export type SchemaEvidence = 'name' | '$schema' | 'content';

/** Most JSON and YAML in a repository can be ruled out without being parsed, as it has none of the words. */
export function mayHoldSchemas(store: DocumentStore, file: string, words: RegExp): boolean {
  return store.isOpen(file) || words.test(store.text(file));
}

export function recognizeSchema(store: DocumentStore, file: string): SchemaEvidence | undefined {
  if (hasSchemaName(file)) return 'name';
  if (!mayHoldSchemas(store, file, SCHEMA_WORD)) return undefined;
  const document = store.tryOpen(file);
  if (!document) {
    const isTooLarge = store.revision.read(file).size > LIMITS.fileBytes;
    return looksLikeBrokenSchema(store.text(file)) || (isTooLarge && seemsToHoldSchemas(store.text(file)))
      ? 'content'
      : undefined;
  }
  const { value } = document.root;
  if (!isObject(value)) return undefined;
  if (typeof value.$schema === 'string' && isDialect(value.$schema)) return '$schema';
  return isPlainlySchema(value) ? 'content' : undefined;
}

export function isPlainlySchema(root: JsonObject): boolean {
  const { type, properties } = root;
  if (type === 'object' && isObject(properties) && holdsSchemas(properties)) return true;
  if (type !== undefined && !hasKnownType(root)) return false;
  const branches = [root.allOf, root.anyOf, root.oneOf].flat().filter(isObject);
  const children = [
    ...[properties, root.patternProperties, root.definitions, root.$defs].filter(isObject).flatMap(Object.values),
    ...[root.items, root.prefixItems, root.additionalProperties].flat(),
    ...branches,
  ].filter(isObject);
  const hasOnlyKeywords = Object.keys(root).every(mayBeKeyword);
  if (children.length === 0) {
    return hasOnlyKeywords && (typeof root.$ref === 'string' || (type !== undefined && constrainsScalar(root)));
  }
  if (!children.some(isEvidentSchema)) return false;
  // With nothing else to go by, a foreign key marks another format with schemas inside, such as Swagger.
  const speaksOfItself = hasOnlyKeywords || branches.length > 0 || Array.isArray(root.required);
  return type !== undefined || (speaksOfItself && children.every(mayBeSchema));
}

function holdsSchemas(properties: JsonObject): boolean {
  const values = Object.values(properties);
  if (values.length === 0 || typeof properties.$ref === 'string') return true;
  return (
    values.some((value) => isObject(value) && Object.keys(value).every(mayBeKeyword)) || values.some(isEvidentSchema)
  );
}

function mayBeKeyword(key: string): boolean {
  return isKeyword(key) || KEYWORD_FAMILY.test(key);
}

function hasKnownType({ type }: JsonObject): boolean {
  return [type].flat().some((name) => typeof name === 'string' && TYPE_NAMES.has(name));
}

function isEvidentSchema(value: Json): boolean {
  if (!isObject(value)) return false;
  return hasKnownType(value) || ['$ref', 'enum', 'properties', 'allOf', 'anyOf', 'oneOf'].some((key) => key in value);
}

function mayBeSchema(value: JsonObject): boolean {
  return value.type === undefined || hasKnownType(value);
}

function constrainsScalar(root: JsonObject): boolean {
  return Object.keys(root).some((key) => /^(\$id|enum|format|pattern|min|max)/.test(key));
}

/** A file that cannot be parsed must not slip through as "not a schema". Only its top level counts. */
function looksLikeBrokenSchema(text: string): boolean {
  const start = text.slice(0, 65_536);
  const json = /^\s{0,200}\{(?:[ \t]*\n)*([ \t]{0,200})/.exec(start);
  const keyStart = json && !json[0].includes('\n') ? '[{,]\\s?' : `^${json?.[1] ?? ''}`;
  const topLevel = (key: string): string | undefined =>
    new RegExp(`${keyStart}["']?${key}["']?[ \\t]*:[ \\t]*["']?([^\\s"',]*)`, 'm').exec(start)?.[1];
  if (isDialect(topLevel('\\$schema') ?? '') || /^[23]\./.test(topLevel('asyncapi') ?? '')) return true;
  const startsAsSchema = !json || /^\s*\{\s*["']?(\$\w+|type|title|description|properties|required)\b/.test(start);
  return startsAsSchema && topLevel('type') === 'object' && topLevel('properties') !== undefined;
}

const TYPED_PROPERTY =
  /\b(properties|\$?defs|definitions)\\?["']?\s*:[^{}]{0,200}?(\{[^{}]{0,200}?){0,2}\btype\\?["']?\s*:[\s[\\"'-]*(object|string|integer|number|boolean|array|null)\b/;

/** For text that cannot be parsed, or the start of a file past the size limit. OpenAPI is checked only when it is named. */
export function seemsToHoldSchemas(text: string): boolean {
  if (/^[\s{]*["']?(openapi|swagger)["']?\s*:|\n {0,4}["']?(openapi|swagger)["']?\s*:|"FeatureCollection"/.test(text))
    return false;
  const ofFormat = /json-schema\.org|["'\s](json_schema|tap_stream_id|schemaType|asyncapi)["']?\s*:|^\{"type": ?"LOG"/;
  return ofFormat.test(text) || TYPED_PROPERTY.test(text);
}

/** Whether an object inside a file of any format is a schema with columns. Sample data has values where this has keywords. */
export function looksLikeEvent(value: JsonObject): boolean {
  if (typeof value.$schema === 'string' && isDialect(value.$schema) && isPlainlySchema(value)) return true;
  const branches = [value.allOf, value.anyOf, value.oneOf].flat().filter(isObject);
  if (!isObject(value.properties)) return mayBeSchema(value) && branches.some(looksLikeEvent);
  const properties = Object.values(value.properties).filter((property) => typeof property !== 'boolean');
  if (!properties.every(isObject)) return false;
  if (value.type !== undefined) return [value.type].flat().includes('object') && properties.some(isEvidentSchema);
  const isPure = (property: JsonObject): boolean => mayBeSchema(property) && Object.keys(property).every(mayBeKeyword);
  const isTyped = (property: JsonObject): boolean =>
    isObject(property.properties) ? looksLikeEvent(property) : isEvidentSchema(property);
  return properties.every(isPure) && properties.some(isTyped);
}
