import { DriftError } from '../../support/errors.js';
import { LIMITS } from '../../support/limits.js';
import type { SparkType, StructField, StructType } from '../spark/types.js';
import { typeFromText } from './ddl.js';

const TREE_LINE =
  /^\s*((?:\| {4})*)\|-- (.*): ([^:]+?)(?: \((?:nullable|containsNull|valueContainsNull) = (true|false)\))?\s*$/;

/** What `printSchema` prints. */
export function fromTree(text: string): StructType {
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
  return typeFromText(name, line);
}
