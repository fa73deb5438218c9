import type { Hazard } from '../diff/change.js';
import type { HazardCheck } from '../diff/hazards.js';
import type { StoredType } from '../mapping/compare-types.js';
import type { Snapshot } from '../mapping/snapshots/snapshot.js';
import { tableNameParts } from '../mapping/spark/table-name.js';
import type { SparkType } from '../mapping/spark/types.js';
import { NONE } from '../support/collections.js';
import { DELTA, DELTA_WIDENING } from './delta.js';
import { ICEBERG } from './iceberg.js';
import { MONETDB } from './monetdb.js';
import { PARQUET } from './parquet.js';
import { dotted, UNNAMED_TABLE } from './sql/expressions.js';
import type { Target, TargetName } from './target.js';
import { withHeldNotNull } from './types.js';

// The type makes this exhaustive: a name without a target does not compile.
const TARGETS: Readonly<Record<Target['name'], Target>> = {
  parquet: PARQUET,
  delta: DELTA,
  'delta-widening': DELTA_WIDENING,
  iceberg: ICEBERG,
  monetdb: MONETDB,
};

/** `spark` reads JSON files, and has no table. */
export function tableTargetsAmong(names: readonly TargetName[]): Target[] {
  return Object.values(TARGETS).filter(({ name }) => names.includes(name));
}

/** Whether a removed field's column stays in one of the tables. Parquet files are often read with no table over them. */
export function keepsColumns(tables: readonly Target[]): boolean {
  return tables.some(({ name }) => name !== 'parquet');
}

/** A table's name as a target's SQL spells it, or without a target as Spark's does. */
export function sqlNameOf(table: string | null, target?: Target): string {
  return table === null ? UNNAMED_TABLE : (target?.migrations.tableName ?? dotted)(tableNameParts(table));
}

/** Finds what any of the tables refuses. One refusal that several share is one hazard. */
export function refusalCheck(tables: readonly Target[]): HazardCheck {
  return (site) => {
    let hazards: readonly Hazard[] = NONE;
    for (const table of tables) {
      for (const refusal of table.storage.refusals(site)) {
        const same = hazards.find(({ kind, subject }) => kind === refusal.kind && subject === refusal.subject);
        const refusedBy = [...(same?.refusedBy ?? []), table.name];
        hazards = [...hazards.filter((hazard) => hazard !== same), { ...refusal, refusedBy }];
      }
    }
    return hazards;
  };
}

/** How a snapshot's table stores each type. A snapshot that names its format settles which target's table it is. */
export function storedTypeIn({ format }: Pick<Snapshot, 'format'>, targets: readonly TargetName[]): StoredType {
  const possible = Object.values(TARGETS).filter(({ name }) =>
    format === undefined ? targets.includes(name) : name === format,
  );
  return (type) => possible.reduce((each, { storage }) => storage.stored(each), type);
}

interface NewTableColumns {
  readonly type: SparkType;
  /** What the columns alone do not settle. */
  readonly warnings: readonly string[];
}

/** The columns with which each of the targets creates a table that takes every valid row. */
export function forCreation(type: SparkType, targets: readonly TargetName[]): NewTableColumns {
  // MonetDB has a printer of its own.
  const formats = tableTargetsAmong(targets).flatMap(({ name, storage }) => (name === 'monetdb' ? [] : storage));
  const warnings = formats.flatMap(({ refusalOf, properties }) => {
    const refusal = refusalOf(type);
    if (refusal) return [`no such table can be made: ${refusal}`];
    const forNames = properties(type).filter((property) => property.includes('columnMapping'));
    return forNames.map((property) => `Delta takes these names only with TBLPROPERTIES (${property})`);
  });
  // Parquet takes NOT NULL and ignores it, so only Delta needs less.
  const isStrict = formats.some(({ notNull }) => notNull === 'unnested');
  return { type: isStrict ? withHeldNotNull(type, 'unnested') : type, warnings };
}
