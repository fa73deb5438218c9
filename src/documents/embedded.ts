import { DriftError } from '../support/errors.js';
import type { Parsed } from './json.js';
import { SchemaDocument, type SchemaNode } from './node.js';
import { parseContent } from './parse.js';

/** The schema that a string holds as JSON text. All of it is told at the line of that string. */
export function schemaInString(string: SchemaNode): SchemaNode {
  const bytes = new TextEncoder().encode(String(string.value));
  const inner = parseContent({ bytes, size: bytes.length }, 'json');
  if (inner instanceof DriftError) throw string.error(`in the schema that this string holds, ${inner.message}`);
  const parsed: Parsed = {
    value: inner.value,
    repeatedKeys: inner.repeatedKeys.map((key) => ({ ...key, line: string.line, firstLine: string.line })),
    lineAt: () => string.line,
    keysAt: (path) => inner.keysAt(path),
    digitsAt: (path) => inner.digitsAt(path),
  };
  return new SchemaDocument(string.file, string.document.revision, parsed, string.pointer).root;
}
