import { decode, lineAtOffset } from '../../documents/decode.js';
import type { SchemaNode } from '../../documents/node.js';
import { SchemaDocument } from '../../documents/node.js';
import { parseJson } from '../../documents/parse-json.js';
import { NONE } from '../../support/collections.js';
import { attempt, DriftError, withinStack } from '../../support/errors.js';
import { LIMITS } from '../../support/limits.js';
import { code } from '../../support/wording.js';
import type { SparkType, StructField, StructType } from '../spark/types.js';
import { columnsOf } from '../spark/types.js';
import { fromDdl, fromDescription, rowsOfGrid, typeFromText } from './ddl.js';
import { fromJson } from './json.js';
import { fromRepr, withoutPrompt } from './python.js';
import type { Snapshot } from './snapshot.js';

const FORMS =
  "It must hold a table's `schema.json()`, `printSchema()`, `print(df.schema)`, `DESCRIBE`, `SHOW CREATE TABLE` or column list, a Delta log file or Iceberg's metadata";

const KNOWN_TO_SPARK = /^(time|geometry|geography|interval|vector|matrix)|udt$/;

/** Reads a table's schema in any of the forms that Spark, Delta and Iceberg give. */
export function parseTable(content: string | Uint8Array, file: string): Snapshot {
  const text = attempt(() =>
    withoutPrompt(typeof content === 'string' ? content.replace(/^\ufeff|\r/g, '') : decode(content)),
  );
  const snapshot = text instanceof DriftError ? text : withinStack(() => read(text, file));
  if (snapshot instanceof DriftError) {
    const hasCure = /cut short|Delta log|information_schema/.test(snapshot.message);
    throw new DriftError(hasCure ? snapshot.message : `${snapshot.message}. ${FORMS}`, { file, line: snapshot.line });
  }
  if (snapshot.type.fields.length === 0) throw new DriftError(`it has no columns. ${FORMS}`, { file, line: 1 });
  for (const { path } of columnsOf(snapshot.type))
    if (path.length > LIMITS.snapshotDepth)
      throw new DriftError(`it is nested deeper than the limit of ${LIMITS.snapshotDepth} levels`, { file, line: 1 });
  const misspelt = (name: string): DriftError | undefined => {
    const line = lineAtOffset(String(text), String(text).toLowerCase().indexOf(name));
    return KNOWN_TO_SPARK.test(name)
      ? undefined
      : new DriftError(`${code(name)} is not a Spark type. ${FORMS}`, { file, line });
  };
  // Any two words read as a column, of a type that only this table knows.
  const names = snapshot.type.fields.map(({ type }) => ('foreignName' in type ? type.foreignName : undefined));
  const error = names.includes(undefined) ? undefined : misspelt(names[0] as string);
  if (error) throw error;
  return { ...snapshot, misspelt };
}

function read(text: string, file: string): Snapshot {
  if (/^\s*[{[]/.test(text)) return fromJson(jsonValuesIn(text, file));
  if (/^\s*root\s*(\||$)/.test(text)) return { type: fromTree(text) };
  if (/^\s*StructType\(/.test(text)) return { type: fromRepr(text) as StructType };
  if (/^\s*\|\s*(createtab_stmt|json_metadata)\s*\|/m.test(text)) return read(onlyCellOf(text), file);
  if (/^\s*"?(table_\w+|column_name)"?\s*[,\t].*\bdata_type\b/i.test(text))
    return fromDescription([{ cells: text.split('\n', 1)[0]?.match(/\w+/g) ?? NONE, line: 1 }]);
  const isGrid = /^\s*\+-/m.test(text) || /^[^\s,]+ *\t[^\t\n]+\t/.test(text.trimStart());
  return isGrid ? fromDescription(rowsOfGrid(text)) : fromDdl(text);
}

/** `show()` puts a whole statement, or all the JSON, in one cell. It writes a line break as `\n`. */
function onlyCellOf(text: string): string {
  const statement = rowsOfGrid(text)
    .slice(1)
    .map(({ cells }) => cells.join('|').replace(/^[^{].*/s, (sql) => sql.replaceAll('\\n', '\n')))
    .join('\n');
  if (statement.endsWith('...'))
    throw new DriftError('the grid is cut short. Print it with `.show(truncate=False)`', { line: 4 });
  return statement;
}

/** One value, the items of one list, or a value on each line. */
function jsonValuesIn(text: string, file: string): SchemaNode[] {
  const lines = text.split('\n');
  const isOneALine =
    lines.filter((line) => line.trim() !== '').length > 1 && lines.every((line) => /^(\{.*\})?$/.test(line.trim()));
  const { root } = new SchemaDocument(
    file,
    '',
    parseJson(isOneALine ? `[${lines.map((line) => line.replace(/\}\s*$/, '},')).join('\n')}]` : text),
  );
  return root.items().length > 0 ? [...root.items()] : [root];
}

const TREE_LINE =
  /^\s*((?:\| {4})*)\|-- (.*): ([^:]+?)(?: \((?:nullable|containsNull|valueContainsNull) = (true|false)\))?\s*$/;

/** What `printSchema` prints. */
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
  return typeFromText(name, line);
}
