import { isObject } from './json.js';
import type { SchemaNode } from './node.js';

const JSON_SCHEMA_FORMAT = /^application\/(vnd\.aai\.asyncapi|vnd\.oai\.openapi|schema\+(json|yaml))/;

export function isJsonSchemaFormat(format: string): boolean {
  return JSON_SCHEMA_FORMAT.test(format);
}

/** AsyncAPI 3 may wrap a schema in an object that names its format. */
export function unwrapped(node: SchemaNode): SchemaNode {
  const format = isObject(node.value) ? node.value.schemaFormat : undefined;
  return (typeof format === 'string' && isJsonSchemaFormat(format) && node.get('schema')) || node;
}
