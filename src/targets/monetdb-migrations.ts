import { monetdbName, toCreateTable, toMonetdbType } from '../mapping/spark/monetdb.js';
import type { StructField } from '../mapping/spark/types.js';
import { IN_PLACE } from './spark-alter.js';
import { checkOf, copyNotes } from './spark-copy.js';
import { copyUnlessWidened } from './spark-format.js';
import type { Risk } from './sql/conversion.js';
import { sourceOf } from './sql/conversion.js';
import type { MigrationCheck, Migrations, Steps, TableChange } from './target.js';

const quoted = (name = ''): string => monetdbName(name) as string;
const typeOf = ({ type }: Pick<StructField, 'type'>): string => toMonetdbType(type) as string;

/** A MonetDB table has only top-level columns, and changes in place only by new ones at its end, names and NULLs. */
export const MONETDB_MIGRATIONS: Migrations = {
  // MonetDB folds a bare name to lower case, as it did when the table was made.
  tableName: (parts) => parts.map((part) => (/^[a-z_]\w*$/i.test(part) ? part : quoted(part))).join('.'),
  whyCopyIsNeeded(operation) {
    if (operation.kind === 'add' && operation.fillFrom !== undefined)
      return 'takes stored values, which a cast may refuse';
    const staysTheSame = operation.kind === 'retype' && toMonetdbType(operation.from) === toMonetdbType(operation.to);
    return staysTheSame ? undefined : copyUnlessWidened(() => false)(operation);
  },
  alter({ table, operations }) {
    const clauses = operations.flatMap((operation) => {
      const name = quoted(operation.path[0]);
      if (operation.kind === 'add') return `ADD COLUMN ${name} ${typeOf(operation.field)}`;
      if (operation.kind === 'rename') return `RENAME COLUMN ${name} TO ${quoted(operation.to)}`;
      return operation.kind === 'relax' ? `ALTER COLUMN ${name} SET NULL` : [];
    });
    const notes = [IN_PLACE, 'MonetDB adds each column at the end and moves none, so writers should go by name.'];
    return { notes, checks: [], statements: clauses.map((clause) => `ALTER TABLE ${table} ${clause}`) };
  },
  copy,
  // The offer stands in a comment, where a quote would be replaced.
  dropping: ([name = ''], table) =>
    `Writers that go by position need it dropped${/^[a-z_][a-z\d_]*$/.test(name) ? `: ALTER TABLE ${table} DROP COLUMN ${name}` : '.'}`,
};

function copy(change: TableChange, copyName: string): Steps {
  const { table, before, after } = change;
  const checks: MigrationCheck[] = [];
  const count = (kind: Risk['kind'], { name }: StructField, condition: string): void => {
    checks.push(checkOf({ kind, path: [name] }, `SELECT count(*) FROM ${table} WHERE ${condition}`));
  };
  const selected = after.fields.map((field) => {
    const source = sourceOf(before, field);
    if (!source) return `CAST(NULL AS ${typeOf(field)})`;
    const stored = quoted(source.name);
    if (!field.nullable) count('null', field, `${stored} IS NULL`);
    if (typeOf(source) === typeOf(field)) return stored;
    const cast = `CAST(${stored} AS ${typeOf(field)})`;
    count('misfit', field, `CAST(${cast} AS ${typeOf(source)}) <> ${stored}`);
    return cast;
  });
  const statements = [
    // The two halves of a union must have as many columns.
    `SELECT * FROM ${table} WHERE false UNION ALL SELECT ${before.fields.map(() => 'NULL').join(', ')}`,
    toCreateTable(after, 'copy')
      .replace('"copy"', () => copyName)
      .replace(/;\n$/, ''),
    `INSERT INTO ${copyName} (${after.fields.map(({ name }) => quoted(name)).join(', ')})\nSELECT\n  ${selected.join(',\n  ')}\nFROM ${table}`,
  ];
  const caution = 'A cast in MonetDB fails or rounds. Go on only if each check runs and gives 0.';
  return { notes: [...copyNotes(copyName, { ...change, snapshot: undefined }), caution], checks, statements };
}
