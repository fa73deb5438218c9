import type { TargetName } from '../findings/finding.js';
import { identifier, UNNAMED_TABLE } from '../findings/sql.js';
import type { MappedSchema } from '../mapping/mapped-schema.js';
import type { Migration } from '../migrations/migration.js';
import { plannerFor } from '../migrations/plan.js';
import { scriptOf } from '../migrations/script.js';
import { addressOf } from '../report/report.js';
import { monetdbName } from '../spark/monetdb.js';
import { tableNameParts } from '../spark/table-name.js';
import { type Address, schemaMatcher } from './schema-names.js';

/** Knows each schema's table from `tables`, where the first entry that matches decides. */
export class Tables {
  private readonly entries: readonly { covers(schema: Address): boolean; readonly parts: readonly string[] }[];

  constructor(
    names: Readonly<Record<string, string>>,
    folder: string,
    private readonly targets: readonly TargetName[],
  ) {
    this.entries = Object.entries(names).map(([pattern, name]) => ({
      covers: schemaMatcher(pattern, folder),
      parts: tableNameParts(name),
    }));
  }

  /** As the target's SQL spells it. */
  nameOf(schema: Address, target: TargetName | undefined): string {
    const parts = this.entries.find(({ covers }) => covers(schema))?.parts;
    if (!parts) return UNNAMED_TABLE;
    // MonetDB folds a bare name to lower case, as it did when the table was made.
    const inMonetdb = (part: string): string | undefined => (/^[a-z_]\w*$/i.test(part) ? part : monetdbName(part));
    return parts.map(target === 'monetdb' ? inMonetdb : identifier).join('.');
  }

  migrationsOf(schema: Address, before: MappedSchema, after: MappedSchema): Migration[] {
    const targets = this.targets.filter((target) => target !== 'spark');
    if (targets.length === 0) return [];
    const planFor = plannerFor(before, after);
    return targets.flatMap((target) => {
      const table = this.nameOf(schema, target);
      const plan = planFor(target, table);
      return plan ? [{ ...schema, target, table, ...plan, sql: scriptOf(plan, addressOf(schema), target, table) }] : [];
    });
  }
}
