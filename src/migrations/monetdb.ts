import { attempt, DriftError } from '../errors.js';
import { monetdbName, toCreateTable, toMonetdbType } from '../spark/monetdb.js';
import type { StructField } from '../spark/types.js';
import { type Lineage, removedFields, sourceOf } from '../sql/lineage.js';
import { checkOf, copyName, copyNotes } from '../targets/spark-copy.js';
import { type MigrationCheck, manual, type Plan } from './migration.js';

const nameOf = ({ name }: StructField): string => monetdbName(name) as string;
const typeOf = ({ type }: StructField): string => toMonetdbType(type) as string;

/** A MonetDB table has only top-level columns, and changes in place only by new ones at its end, names and NULLs. */
export function planMonetdb(lineage: Lineage, table: string): Plan {
  const { before, after } = lineage;
  const [old, created] = [before, after].map((type) => attempt(() => toCreateTable(type, 'copy')));
  if (old instanceof DriftError || typeof created !== 'string')
    return manual('MonetDB cannot store all of the columns');
  const isInPlace = before.fields.every((source, index) => {
    const field = after.fields[index];
    return (
      field &&
      sourceOf(before, field) === source &&
      typeOf(field) === typeOf(source) &&
      (field.nullable || !source.nullable)
    );
  });
  if (!isInPlace) return copy(lineage, table, created.replace('"copy"', () => copyName(table)).replace(/;\n$/, ''));
  const clauses = after.fields.flatMap((field) => {
    const source = sourceOf(before, field);
    if (!source) return [`ADD COLUMN ${nameOf(field)} ${typeOf(field)}`];
    return [
      ...(source.name === field.name ? [] : [`RENAME COLUMN ${nameOf(source)} TO ${nameOf(field)}`]),
      ...(source.nullable === field.nullable ? [] : [`ALTER COLUMN ${nameOf(field)} SET NULL`]),
    ];
  });
  const notes = ['The table changes in place, and no stored value is touched.'];
  return { method: 'alter', notes, checks: [], statements: clauses.map((clause) => `ALTER TABLE ${table} ${clause}`) };
}

function copy({ before, after }: Lineage, table: string, create: string): Plan {
  const checks: MigrationCheck[] = [];
  const count = (kind: 'misfit' | 'null' | 'removed', { name }: StructField, condition: string): void => {
    checks.push(checkOf({ kind, path: [name] }, `SELECT count(*) FROM ${table} WHERE ${condition}`));
  };
  const selected = after.fields.map((field) => {
    const source = sourceOf(before, field);
    if (!source) return 'NULL';
    const stored = nameOf(source);
    if (source.nullable && !field.nullable) count('null', field, `${stored} IS NULL`);
    if (typeOf(source) === typeOf(field)) return stored;
    const cast = `CAST(${stored} AS ${typeOf(field)})`;
    count('misfit', field, `CAST(${cast} AS ${typeOf(source)}) <> ${stored}`);
    return cast;
  });
  for (const field of removedFields(before, after)) count('removed', field, `${nameOf(field)} IS NOT NULL`);
  return {
    method: 'copy',
    notes: [
      ...copyNotes(table),
      'A cast in MonetDB fails or rounds. Go on only if each check that needs 0 runs and gives 0.',
    ],
    checks,
    statements: [create, `INSERT INTO ${copyName(table)}\nSELECT\n  ${selected.join(',\n  ')}\nFROM ${table}`],
  };
}
