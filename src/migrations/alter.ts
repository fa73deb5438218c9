import { columnsOf } from '../spark/columns.js';
import { sameAtomicType } from '../spark/names.js';
import { fieldDdl, simpleString, sqlString, sqlType } from '../spark/print-ddl.js';
import { isAtomic, type SparkType, type StructField, type StructType } from '../spark/types.js';
import { identifier } from '../sql/expressions.js';
import { type Heir, type Lineage, removedFields, sourceOf } from '../sql/lineage.js';
import { DELTA_PROPERTIES } from '../targets/delta.js';
import { type Format, pathName, withHeldNotNull } from '../targets/spark-format.js';
import { renameClauses } from '../targets/statements.js';
import type { Plan } from './migration.js';

/** Why `ALTER TABLE` does not reach the new schema, as the end of a sentence. */
export type Impasse = string;

const dotted = (path: readonly string[]): string => path.map(identifier).join('.');

/** Gathers the clauses that change a table in place. A field is renamed before anything else names it. */
class Alteration {
  readonly clauses: string[] = [];
  impasse: Impasse | undefined;

  constructor(private readonly format: Format) {}

  /** Parquet tables take only changes of comments and new columns at the end, and neither inside a column. */
  private get isParquet(): boolean {
    return this.format.using === 'parquet';
  }

  struct(from: StructType, to: StructType, path: readonly string[]): void {
    const parent = path.length > 0 ? `${dotted(path)}.` : '';
    for (const { name } of removedFields(from, to))
      this.stop([...path, name], 'is removed, and its values must not be lost');
    const renamed = new Map(to.fields.map(({ name, formerName = name }: Heir) => [formerName, name]));
    const order = from.fields.map(({ name }) => renamed.get(name));
    for (const [index, field] of to.fields.entries()) {
      const here = [...path, field.name];
      const source = sourceOf(from, field);
      const previous = to.fields[index - 1];
      const position = previous ? `AFTER ${identifier(previous.name)}` : 'FIRST';
      if (!source) {
        const isLast = index === order.length;
        if (this.isParquet && (path.length > 0 || !isLast)) this.stop(here, 'cannot be added at its place');
        this.clauses.push(`ADD COLUMN ${parent}${fieldDdl(field, ' ', identifier)}${isLast ? '' : ` ${position}`}`);
        order.splice(index, 0, field.name);
        continue;
      }
      if (source.name !== field.name) {
        if (this.isParquet) this.stop(here, 'cannot be renamed in place');
        this.clauses.push(...renameClauses(parent, source.name, field.name));
      }
      if (order[index] !== field.name) {
        if (this.isParquet) this.stop(here, 'cannot be moved in place');
        this.alter(here, position);
        order.splice(index, 0, ...order.splice(order.indexOf(field.name), 1));
      }
      this.field(source, field, here);
    }
  }

  private field(from: StructField, to: StructField, path: readonly string[]): void {
    if (from.nullable && !to.nullable) this.stop(path, 'cannot become NOT NULL in place');
    if (!from.nullable && to.nullable) this.alter(path, 'DROP NOT NULL');
    if (from.comment !== to.comment && !(this.isParquet && path.length > 1))
      this.alter(path, `COMMENT ${sqlString(to.comment ?? '')}`);
    this.type(from.type, to.type, path);
  }

  private type(from: SparkType, to: SparkType, path: readonly string[]): void {
    if (from.kind === 'struct' && to.kind === 'struct') this.struct(from, to, path);
    else if (from.kind === 'array' && to.kind === 'array') this.type(from.element, to.element, [...path, 'element']);
    else if (from.kind === 'map' && to.kind === 'map' && simpleString(from.key) === simpleString(to.key))
      this.type(from.value, to.value, [...path, 'value']);
    else if (isAtomic(from) && sameAtomicType(from, to)) return;
    else if (!isAtomic(from) || !isAtomic(to) || !this.format.widens(from, to))
      this.stop(path, 'cannot change to its new type in place');
    // Iceberg stores all the smaller integers as int.
    else if (this.format.using !== 'iceberg' || !['byte', 'short', 'integer'].includes(to.kind))
      this.alter(path, `TYPE ${sqlType(to)}`);
  }

  private alter(path: readonly string[], change: string): void {
    this.clauses.push(`ALTER COLUMN ${dotted(path)} ${change}`);
  }

  private stop(path: readonly string[], why: string): void {
    this.impasse ??= `${pathName(path)} ${why}`;
  }
}

/** What a Delta table must have turned on before the clauses run. A new table would get the type features by itself. */
function missingProperties({ before, after }: Lineage, clauses: readonly string[], format: Format): string[] {
  if (format.using !== 'delta') return [];
  const has = (root: SparkType, kind: string): boolean => [...columnsOf(root)].some(({ type }) => type.kind === kind);
  const isNew = (kind: string): boolean => has(after, kind) && !has(before, kind);
  const { columnMapping, timestampNtz, variant } = DELTA_PROPERTIES;
  const needsMapping =
    clauses.some((clause) => clause.startsWith('RENAME')) || format.properties(after).includes(columnMapping);
  return [
    ...(needsMapping && !format.properties(before).includes(columnMapping) ? [columnMapping] : []),
    ...(isNew('timestamp_ntz') ? [timestampNtz] : []),
    ...(isNew('variant') ? [variant] : []),
  ];
}

export function planAlter(lineage: Lineage, format: Format, table: string): Plan | Impasse {
  const alteration = new Alteration(format);
  alteration.struct(
    withHeldNotNull(lineage.before, format.notNull),
    withHeldNotNull(lineage.after, format.notNull),
    [],
  );
  const { clauses, impasse } = alteration;
  if (impasse) return impasse;
  const properties = missingProperties(lineage, clauses, format);
  const first = properties.length > 0 ? [`SET TBLPROPERTIES (${properties.join(', ')})`] : [];
  const notes = [
    'The table changes in place, and no stored value is touched. Partitioning and table properties are not known here, and stay as they are.',
    ...first.map(() => 'The first statement raises the Delta protocol that readers and writers need.'),
  ];
  return {
    method: 'alter',
    notes,
    checks: [],
    statements: [...first, ...clauses].map((clause) => `ALTER TABLE ${table} ${clause}`),
  };
}
