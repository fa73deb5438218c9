import { lazy } from '../collections.js';
import type { TargetName } from '../findings/finding.js';
import type { Address } from '../inventory/schema.js';
import { addressOf } from '../inventory/schema.js';
import type { MappedSchema } from '../mapping/mapped-schema.js';
import type { Migration } from '../migrations/migration.js';
import { plannerFor } from '../migrations/plan.js';
import { scriptOf } from '../migrations/script.js';
import { monetdbName } from '../spark/monetdb.js';
import { tableNameParts } from '../spark/table-name.js';
import { identifier, UNNAMED_TABLE } from '../sql/expressions.js';

/** A table's name as the target's SQL spells it. */
export function sqlNameOf(table: string | null, target: TargetName | undefined): string {
  if (table === null) return UNNAMED_TABLE;
  // MonetDB folds a bare name to lower case, as it did when the table was made.
  const inMonetdb = (part: string): string | undefined => (/^[a-z_]\w*$/i.test(part) ? part : monetdbName(part));
  return tableNameParts(table)
    .map(target === 'monetdb' ? inMonetdb : identifier)
    .join('.');
}

export function planMigrations(
  schema: Address,
  name: string | null,
  targets: readonly TargetName[],
  [before, after]: readonly [MappedSchema, MappedSchema],
): Migration[] {
  const planFor = lazy(() => plannerFor(before, after));
  return targets.flatMap((target) => {
    const table = sqlNameOf(name, target);
    const plan = target === 'spark' ? undefined : planFor()(target, table);
    return plan ? [{ ...schema, target, table, ...plan, sql: scriptOf(plan, addressOf(schema), target, table) }] : [];
  });
}
