import { DriftError } from '../../support/errors.js';
import { code } from '../../support/wording.js';
import { fieldNamed } from '../spark/names.js';
import type { StructField } from '../spark/types.js';
import { partitionFromText, typeFromText } from './ddl.js';
import type { Partition, Snapshot } from './snapshot.js';

export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

const CURE = 'Print it with `.show(10000, truncate=False)`';

/** The rows of what `show()` or a SQL shell prints. */
export function rowsOfGrid(text: string): Row[] {
  const lines = text.split('\n').map((content, index) => ({ content, line: index + 1 }));
  const rest = lines.find(({ content }) => /^only showing top \d+ row/.test(content.trim()));
  if (rest) throw new DriftError(`the grid is cut short, and lacks some of its rows. ${CURE}`, rest);
  const isFramed = /^\s*\+-/m.test(text);
  const inGrid = lines.filter(({ content }) => (isFramed ? /^\s*\|/ : /\t|^#/).test(content));
  const cellsOf = (content: string): string[] =>
    isFramed ? content.trim().slice(1, -1).split('|') : content.split('\t');
  return inGrid.map(({ content, line }) => ({ cells: cellsOf(content).map((cell) => cell.trim()), line }));
}

/** The rows of `DESCRIBE [EXTENDED]`: the columns, and then sections that each start with a `#`. */
export function fromDescription(rows: readonly Row[]): Snapshot {
  const [fields, partitions, clustering]: [StructField[], Partition[], string[][]] = [[], [], []];
  let [section, format]: [string, string?] = [''];
  for (const { cells, line } of rows) {
    const [name = '', type = '', ...remarks] = cells;
    if (name === '' || /^(# )?col_name$/.test(name)) continue;
    if (name.startsWith('# ') || (type === '' && name.startsWith('#'))) section = name;
    else if (section === '') fields.push(fieldOf(name, type, remarks.join('|'), line));
    else if (section.startsWith('# Partitioning')) partitions.push(...(type ? [partitionFromText(type)] : []));
    else if (section.startsWith('# Partition'))
      partitions.push(fieldNamed(fields, name) ? { column: [name] } : partitionFromText(name));
    else if (section.startsWith('# Clustering')) clustering.push(name.split('.'));
    else if (name === 'Provider') format = type.toLowerCase();
  }
  return {
    type: { kind: 'struct', fields },
    format,
    partitions,
    clustering: clustering.length > 0 ? clustering : undefined,
  };
}

function fieldOf(name: string, type: string, comment: string, line: number): StructField {
  if (/\.\.\. \d+ more field/.test(type)) {
    const cure = 'Raise `spark.sql.debug.maxToStringFields`, and print it with `truncate=False`';
    throw new DriftError(`the type of ${code(name)} is cut short. ${cure}`, { line });
  }
  if (name.endsWith('...') || type.endsWith('...'))
    throw new DriftError(`the grid is cut short at ${code(name)}. ${CURE}`, { line });
  const hasComment = !/^(null)?$|\.\.\.$/i.test(comment);
  return { name, type: typeFromText(type, line), nullable: true, ...(hasComment && { comment }) };
}
