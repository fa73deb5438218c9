import { groupBy } from '../collections.js';
import type { MigrationCheck, Plan } from '../migrations/migration.js';
import { fieldDdl } from '../spark/print-ddl.js';
import { convertFields, type Risk } from '../sql/conversion.js';
import { identifier } from '../sql/expressions.js';
import type { Lineage } from '../sql/lineage.js';
import { type Format, pathName, withHeldNotNull } from './spark-format.js';

// With an alias, no column can be taken for the table or for a function.
const ROW = 't';

const RISKS: Readonly<Record<Risk['kind'], (column: string) => string>> = {
  misfit: (column) => `Rows in which ${column} has a value that its new type cannot hold. The copy needs 0.`,
  null: (column) => `Rows in which ${column} is NULL. The copy needs 0, or else leave out that NOT NULL.`,
  removed: (column) => `Rows in which the removed ${column} has a value. It stays behind in the old table.`,
};

export function checkOf({ kind, path }: Omit<Risk, 'condition'>, sql: string): MigrationCheck {
  return { text: RISKS[kind](pathName(path)), mustBeZero: kind !== 'removed', sql };
}

/** `sales.orders_v2` for `sales.orders`, also when the last part is quoted. */
export function copyName(table: string): string {
  return table.replace(/[`"]?$/, '_v2$&');
}

export function copyNotes(table: string): string[] {
  return [
    `Stop the writers first. The old table stays as it is: when the copy is checked, point readers and writers at ${copyName(table)}.`,
    'Partitioning, clustering, location, table properties, constraints, grants and columns outside the schema are not known here. Add yours.',
  ];
}

export function planCopy({ before, after }: Lineage, format: Format, table: string): Plan {
  const held = withHeldNotNull(after, format.notNull);
  const { members, risks } = convertFields({ sql: ROW, type: before, path: [], depth: 0 }, held);
  const checks = [...groupBy(risks, ({ kind, path }) => JSON.stringify([kind, path])).values()].map((alike) => {
    const conditions = alike.map(({ condition }) => condition).join('\n   OR ');
    return checkOf(alike[0] as Risk, `SELECT count(*) FROM ${table} AS ${ROW} WHERE ${conditions}`);
  });
  const properties = format.properties(held);
  const columns = held.fields.map((field) => `  ${fieldDdl(field, ' ', identifier)}`);
  const selected = held.fields.map(({ name }, index) =>
    members[index] === `${ROW}.${identifier(name)}`
      ? `  ${members[index]}`
      : `  ${members[index]} AS ${identifier(name)}`,
  );
  const statements = [
    `CREATE TABLE ${copyName(table)} (\n${columns.join(',\n')}\n) USING ${format.using}` +
      (properties.length > 0 ? `\nTBLPROPERTIES (${properties.join(', ')})` : ''),
    `INSERT INTO ${copyName(table)}\nSELECT\n${selected.join(',\n')}\nFROM ${table} AS ${ROW}`,
  ];
  const usesZone = statements.some((statement) => /AS (TIMESTAMP|DATE)|date_format/.test(statement));
  const zone = usesZone ? ['Dates and timestamps are converted in the time zone of the session.'] : [];
  return { method: 'copy', notes: [...copyNotes(table), ...zone], checks, statements };
}
