import { lastStep } from '../diff/change.js';
import type { StoredColumn } from './sql/expressions.js';
import { dottedName, identifier, isAddressable } from './sql/expressions.js';
import type { TableEffect } from './target.js';

/** The verdict of a table that cannot change a column in place. */
export function needsCopy(refusal: string): TableEffect {
  return { level: 'breaking', objection: refusal, text: `${refusal} Copy the data into a new table.`, needsCopy: true };
}

/** `ALTER TABLE` with `clause` for the column, if SQL can name it. */
function alterTable(column: StoredColumn, clause: (name: string) => string): string | undefined {
  return isAddressable(column) ? `ALTER TABLE ${column.table} ${clause(dottedName(column))}` : undefined;
}

export function dropNotNull(column: StoredColumn): string | undefined {
  return alterTable(column, (name) => `ALTER COLUMN ${name} DROP NOT NULL`);
}

/** The clauses of `ALTER TABLE` that rename a field. `parent` is empty, or ends with a dot. */
export function renameClauses(parent: string, oldName: string, newName: string): string[] {
  const rename = (from: string, to: string): string =>
    `RENAME COLUMN ${parent}${identifier(from)} TO ${identifier(to)}`;
  if (oldName.toLowerCase() !== newName.toLowerCase()) return [rename(oldName, newName)];
  // Spark takes a name that differs only by case for one that exists, so go by way of another.
  const interim = `${newName}_renamed`;
  return [rename(oldName, interim), rename(interim, newName)];
}

export function renameColumn(column: StoredColumn, newName: string): string | undefined {
  if (!isAddressable(column)) return undefined;
  const parent = dottedName({ ...column, path: column.path.slice(0, -1) });
  return renameClauses(parent && `${parent}.`, lastStep(column).name, newName)
    .map((clause) => `ALTER TABLE ${column.table} ${clause}`)
    .join(';\n');
}
