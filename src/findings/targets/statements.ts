import { type Column, lastStep, type Step } from '../../changes/change.js';
import { conversionOf } from '../queries.js';
import { dottedName, identifier, isAddressable, rebuildColumn, TABLE } from '../sql.js';
import type { Verdict } from './table.js';

/** The verdict of a table that cannot change a column in place. The old table stays, so nothing is lost. */
export function needsRewrite(column: Column, format: string, refusal: string): Verdict {
  const convert = conversionOf(column);
  const rebuilt = convert && rebuildColumn(column, convert);
  const name = identifier((column.path[1] as Step | undefined)?.name ?? '');
  return {
    level: 'breaking',
    objection: refusal,
    text: `${refusal} Copy the data into a new table, with your own partitioning and properties${rebuilt ? ':' : '.'}`,
    sql:
      rebuilt &&
      `CREATE TABLE ${TABLE}_v2 USING ${format} AS\nSELECT * EXCEPT (${name}), ${rebuilt} AS ${name} FROM ${TABLE}`,
  };
}

/** `ALTER TABLE` with `clause` for the column, if SQL can name it. */
function alterTable(column: Column, clause: (name: string) => string): string | undefined {
  return isAddressable(column) ? `ALTER TABLE ${TABLE} ${clause(dottedName(column))}` : undefined;
}

export function dropNotNull(column: Column): string | undefined {
  return alterTable(column, (name) => `ALTER COLUMN ${name} DROP NOT NULL`);
}

export function renameColumn(column: Column, newName: string): string | undefined {
  const rename = (from: Column, to: string): string | undefined =>
    alterTable(from, (name) => `RENAME COLUMN ${name} TO ${identifier(to)}`);
  const step = lastStep(column);
  if (step.name.toLowerCase() !== newName.toLowerCase()) return rename(column, newName);
  // Spark takes a name that differs only by case for one that exists, so go by way of another.
  const interim = `${newName}_renamed`;
  const first = rename(column, interim);
  return (
    first && `${first};\n${rename({ ...column, path: column.path.with(-1, { ...step, name: interim }) }, newName)}`
  );
}
