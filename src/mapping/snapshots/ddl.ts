import { lineAtOffset } from '../../documents/decode.js';
import { attempt, DriftError, orUndefined } from '../../support/errors.js';
import { code, shorten } from '../../support/wording.js';
import { backquote, fieldNamed, foreignType } from '../spark/names.js';
import { DdlParser } from '../spark/parse-ddl.js';
import type { SparkType, StructField, StructType } from '../spark/types.js';
import type { Partition, Snapshot } from './snapshot.js';
import { clusteringIn } from './snapshot.js';

const CONSTRAINT =
  /^\s*(constraint\s+\S+\s+(check|primary|foreign|unique|expect)\b|(primary|foreign)\s+key\b|(unique|check)\s*\()/i;
const COMMENT_OR_QUOTED = /--[^\n]*|\/\*[\s\S]*?\*\/|(`[^`]*`|'(?:[^'\\]|\\[\s\S])*'|"(?:[^"\\]|\\[\s\S])*")/g;

/** Unlike a type for JSON, a table's DDL has `varchar`, defaults and constraints, and types that no schema maps to. */
class TableParser extends DdlParser {
  table(): Snapshot {
    if (/^\s*struct\s*</i.test(this.text)) return { type: this.type(0) as StructType };
    if (!/^\s*create\s+(\w+\s+)*(table|materialized\s+view)\s/i.test(this.text))
      return { type: { kind: 'struct', fields: this.columns() } };
    while (!this.accept('(')) if (this.take() === '') throw this.expected('a list of columns');
    const fields = this.columns();
    this.expect(')');
    let [format, partitions, clustering]: [string?, Partition[]?, string[][]?] = [undefined, [], undefined];
    const properties = new Map<string, string>();
    while (this.token !== '') {
      if (this.accept('tblproperties'))
        this.list(() => properties.set(this.string(), this.accept('=') ? this.string() : ''));
      else if (this.accept('using')) format = this.take().toLowerCase();
      else if (this.accept('partitioned') && this.accept('by')) partitions = this.list(() => this.partition(fields));
      else if (this.accept('cluster') && this.accept('by') && this.token === '(')
        clustering = this.list(() => this.path());
      else if (this.accept('clustered') && this.accept('by')) partitions = [...(partitions ?? []), ...this.buckets()];
      else this.skipOne();
    }
    return {
      type: { kind: 'struct', fields },
      format,
      partitions,
      clustering: clustering ?? clusteringIn(properties.get('clusteringColumns')),
      properties: properties.size > 0 ? properties : undefined,
      generations: this.text.match(/(?<=generated always as \().*/gi) ?? undefined,
    };
  }

  /** Spark 3.5 prints Iceberg's `bucket(16, id)` as `CLUSTERED BY (id) INTO 16 BUCKETS`. */
  private buckets(): Partition[] {
    const columns = this.list(() => this.path());
    while (this.token !== '' && !this.accept('into')) this.skipOne();
    const size = this.number();
    return columns.map((column) => ({ transform: 'bucket', size, column }));
  }

  /** Hive's form declares the column here, and so adds to `fields`. */
  partition(fields: StructField[]): Partition {
    const column = this.path();
    if (this.token === '(') {
      const parts = this.list(() => (/^\d+$/.test(this.token) ? this.number() : this.path()));
      return {
        transform: column.join('.').toLowerCase(),
        column: parts.find(Array.isArray) ?? [],
        size: parts.find((part) => typeof part === 'number'),
      };
    }
    if (![',', ')', ''].includes(this.token)) fields.push(this.withOptions(column.join('.'), this.type(0), 0));
    return { column };
  }

  override type(depth: number): SparkType {
    const type = super.type(depth);
    if (this.accept('collate')) this.path();
    return type;
  }

  protected override otherType(): SparkType {
    if (!/^[a-z]\w*$/i.test(this.token)) throw this.expected('a type name');
    const name = this.take();
    const size = this.token === '(' ? `(${this.list(() => this.take()).join(',')})` : '';
    return /^(var)?char$/i.test(name) ? { kind: 'string' } : foreignType(name + size);
  }

  protected override field(depth: number): StructField {
    const name = this.name();
    this.accept(':');
    const start = this.offset - this.token.length;
    const type = this.type(depth);
    return { ...lengthIn(this.text.slice(start, this.offset)), ...this.withOptions(name, type, depth) };
  }

  protected override error(problem: string): DriftError {
    return new DriftError(problem, { line: lineAtOffset(this.text, this.offset) });
  }

  private withOptions(name: string, type: SparkType, depth: number): StructField {
    let field: StructField = { name, type, nullable: true };
    // After one of these comes an expression. Any other word is more likely a comma that is missing.
    let isInClause = false;
    while (![',', ')', ''].includes(this.token) && !(depth > 0 && this.token === '>')) {
      isInClause ||= /^(default|generated|constraint|primary|unique|references|check|mask)$/i.test(this.token);
      if (this.accept('not') && this.accept('null')) field = { ...field, nullable: false };
      else if (this.accept('comment')) field = { ...field, comment: this.string() };
      else if (isInClause || /^null$/i.test(this.token)) this.skipOne();
      else throw this.expected('a comma');
    }
    return field;
  }

  private columns(): StructField[] {
    const fields: StructField[] = [];
    do {
      if (!CONSTRAINT.test(this.token + this.text.slice(this.offset, this.offset + 300))) fields.push(this.field(0));
      else while (![',', ')', ''].includes(this.token)) this.skipOne();
    } while (this.accept(','));
    return fields;
  }

  private path(): string[] {
    const names = [this.name()];
    while (this.accept('.')) names.push(this.name());
    return names;
  }

  private list<T>(item: () => T): T[] {
    this.expect('(');
    const items = [item()];
    while (this.accept(',')) items.push(item());
    this.expect(')');
    return items;
  }

  /** One word, or all that is in a pair of brackets. */
  private skipOne(): void {
    let open = 0;
    do {
      const token = this.take();
      open += Number(token === '(') - Number(token === ')');
    } while (open > 0 && this.token !== '');
  }
}

/** `CREATE TABLE`, a list of columns, or a `STRUCT<…>`. */
export function fromDdl(text: string): Snapshot {
  const plain = text.replace(COMMENT_OR_QUOTED, (all, quoted?: string) => quoted ?? all.replace(/[^\n]/g, ' '));
  return new TableParser(plain).whole((parser) => parser.table());
}

/** A type as `DESCRIBE`, `printSchema` and JSON write it, where the names inside a struct have no quotes. */
export function typeFromText(text: string, line: number): SparkType {
  const quoted = text.includes('`')
    ? text
    : text.replace(/(?<=struct<|,)([^<>,]+):/gi, (_all, name: string) => `${backquote(name.trim())}:`);
  const type = attempt(() => new TableParser(quoted.replace(/^null$/, 'void')).whole((parser) => parser.type(0)));
  if (!(type instanceof DriftError)) return type;
  if (/^\w[\w(), .[\]]*$/.test(text)) return foreignType(text);
  throw new DriftError(`${code(shorten(text, 80))} is not a Spark type`, { line });
}

/** `type` is the text of a column's type, as DDL or as JSON. */
export function lengthIn(type: string): Pick<StructField, 'hasLength'> {
  return /\b(var)?char(\s*\(\d|","length")/i.test(type) ? { hasLength: true } : {};
}

export function partitionFromText(text: string): Partition {
  return orUndefined(() => new TableParser(text).whole((parser) => parser.partition([]))) ?? { column: [text] };
}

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
  let [section, format, properties]: [string, string?, Map<string, string>?] = [''];
  const header = rows[0]?.cells.find((cell) =>
    /^(table_(catalog|schema|name)|column_name|ordinal_position)$/i.test(cell),
  );
  if (header !== undefined && rows[0]?.cells.some((cell) => /^(full_)?data_type$/i.test(cell)))
    throw new DriftError(
      'this is a grid of `information_schema`, which lacks the nested types. Save `DESCRIBE EXTENDED` of the table instead',
      { line: rows[0].line },
    );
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
    else if (name === 'Table Properties' && !type.endsWith('...'))
      properties = propertiesIn([type, ...remarks].join('|').replace(/\|+$/, ''));
  }
  return {
    type: { kind: 'struct', fields },
    format,
    partitions,
    clustering: clustering.length > 0 ? clustering : clusteringIn(properties?.get('clusteringColumns')),
    properties,
  };
}

/** `DESCRIBE` prints `[a=1,b=2]`, and escapes nothing in a value. */
function propertiesIn(text: string): Map<string, string> {
  return new Map(
    text
      .slice(1, -1)
      .split(/,\s?(?=[\w.-]+=)/)
      .map((entry) => [entry.split('=', 1)[0] ?? '', entry.slice(entry.indexOf('=') + 1)]),
  );
}

function fieldOf(name: string, type: string, comment: string, line: number): StructField {
  if (/\.\.\. \d+ more field/.test(type)) {
    const cure = 'Raise `spark.sql.debug.maxToStringFields`, and print it with `truncate=False`';
    throw new DriftError(`the type of ${code(name)} is cut short. ${cure}`, { line });
  }
  if (name.endsWith('...') || type.endsWith('...'))
    throw new DriftError(`the grid is cut short at ${code(name)}. ${CURE}`, { line });
  const hasComment = !/^(null)?$|\.\.\.$/i.test(comment);
  return { name, type: typeFromText(type, line), nullable: true, ...(hasComment && { comment }), ...lengthIn(type) };
}
