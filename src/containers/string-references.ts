import { getOrCreate } from '../collections.js';
import { childOf, isContainer, type Json, type JsonPath, type Parsed } from '../documents/json.js';
import { SchemaDocument } from '../documents/node.js';

/** The document with each bare string that starts with `#/` written as a `$ref`, which is how Airbyte reads it. */
export function withStringsAsRefs({ file, revision, parsed }: SchemaDocument): SchemaDocument {
  // What YAML aliases share stays shared.
  const copies = new Map<Json, Json>();
  const rewritten = (value: Json, key?: string): Json => {
    if (!isContainer(value)) return isReference(value) && key !== '$ref' ? { $ref: value } : value;
    return getOrCreate(copies, value, () =>
      Array.isArray(value)
        ? value.map((item) => rewritten(item))
        : Object.fromEntries(Object.entries(value).map(([name, member]) => [name, rewritten(member, name)])),
    );
  };
  const asWritten = (path: JsonPath): JsonPath =>
    isReference(path.slice(0, -1).reduce(childOf, parsed.value)) ? path.slice(0, -1) : path;
  const view: Parsed = {
    value: rewritten(parsed.value),
    repeatedKeys: parsed.repeatedKeys,
    lineAt: (path) => parsed.lineAt(asWritten(path)),
    keysAt: (path) => parsed.keysAt(path),
    digitsAt: (path) => parsed.digitsAt(path),
  };
  return new SchemaDocument(file, revision, view);
}

function isReference(value: Json | undefined): boolean {
  return typeof value === 'string' && value.startsWith('#/');
}
