import { decode } from '../documents/decode.js';
import { SchemaDocument, type SchemaNode } from '../documents/node.js';
import { parseJson } from '../documents/parse-json.js';
import { attempt, DriftError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { parseTableColumns } from '../spark/parse-ddl.js';
import type { SparkType, StructField, StructType } from '../spark/types.js';
import { code, shorten } from '../wording.js';

const FORMS = "It must hold a table's `schema.json()`, its DDL column list, or its `printSchema` tree";
const TREE_LINE =
  /^\s*((?:\| {4})*)\|-- (.*): ([^:]+?)(?: \((?:nullable|containsNull|valueContainsNull) = (true|false)\))?\s*$/;

/** Reads a table's schema in any of the three forms that Spark prints. */
export function parseTable(content: string | Uint8Array, file: string): StructType {
  const type = attempt(() => {
    // A Python prompt echoes a string in quotes.
    const text = (typeof content === 'string' ? content : decode(content)).replace(/^(\s*)'(\{.*\})'\s*$/s, '$1$2');
    if (/^\s*\{/.test(text)) return fromJson(new SchemaDocument(file, '', parseJson(text)).root);
    return /^\s*root\s*(\||$)/.test(text) ? fromTree(text) : parseTableColumns(text);
  });
  if (type instanceof DriftError) throw new DriftError(`${type.message}. ${FORMS}`, { file, line: type.line });
  if (type.kind !== 'struct') throw new DriftError(`it has no columns. ${FORMS}`, { file, line: 1 });
  return type;
}

function atom(name: string, line: number): SparkType {
  const type = attempt(() => parseTableColumns(`c ${name === 'null' ? 'void' : name}`).fields[0]?.type);
  if (!type || type instanceof DriftError) throw new DriftError(`${code(name)} is not a Spark type`, { line });
  return type;
}

function fromJson(node: SchemaNode): SparkType {
  const part = (parent: SchemaNode, key: string): SchemaNode => {
    const member = parent.get(key);
    if (!member) throw parent.error(`${code(key)} is missing`);
    return member;
  };
  const allowsNull = (parent: SchemaNode, key: string): boolean => parent.get(key)?.value !== false;
  if (typeof node.value === 'string') return atom(node.value, node.line);
  const kind = part(node, 'type');
  if (kind.value === 'array')
    return {
      kind: 'array',
      element: fromJson(part(node, 'elementType')),
      containsNull: allowsNull(node, 'containsNull'),
    };
  if (kind.value === 'map') {
    const [key, value] = [fromJson(part(node, 'keyType')), fromJson(part(node, 'valueType'))];
    return { kind: 'map', key, value, valueContainsNull: allowsNull(node, 'valueContainsNull') };
  }
  if (kind.value !== 'struct') throw kind.error(`${code(shorten(kind.text, 40))} is not a Spark type`);
  const fields = part(node, 'fields')
    .items()
    .map((field) => ({
      name: String(part(field, 'name').value),
      type: fromJson(part(field, 'type')),
      nullable: allowsNull(field, 'nullable'),
    }));
  return { kind: 'struct', fields };
}

function fromTree(text: string): StructType {
  const rows = text.split(/\r?\n/).flatMap((content, index) => {
    if (/^\s*(root\s*)?$/.test(content)) return [];
    const [, indent, name = '', type = '', nullable] = TREE_LINE.exec(content) ?? [];
    const line = index + 1;
    if (indent === undefined) throw new DriftError('this is no line of a tree', { line });
    return [{ depth: indent.length / 5, name, type, nullable: nullable !== 'false', line }];
  });
  let next = 0;
  const children = (depth: number): StructField[] => {
    const fields: StructField[] = [];
    for (let row = rows[next]; row && row.depth >= depth; row = rows[next]) {
      const { name, nullable, line } = row;
      if (row.depth > depth || depth > LIMITS.nesting) throw new DriftError('this line is indented too far', { line });
      next++;
      fields.push({ name, nullable, type: typeOf(row.type, children(depth + 1), line) });
    }
    return fields;
  };
  return { kind: 'struct', fields: children(0) };
}

function typeOf(name: string, fields: readonly StructField[], line: number): SparkType {
  const [first, second] = fields;
  if (name === 'struct') return { kind: 'struct', fields };
  if (name === 'array' && first) return { kind: 'array', element: first.type, containsNull: first.nullable };
  if (name === 'map' && first && second)
    return { kind: 'map', key: first.type, value: second.type, valueContainsNull: second.nullable };
  if (name === 'array' || name === 'map') throw new DriftError(`the tree is cut off below this ${name}`, { line });
  return atom(name, line);
}
