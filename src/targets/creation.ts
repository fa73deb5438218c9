import type { SparkType } from '../mapping/spark/types.js';
import { tableTargetsAmong } from './index.js';
import type { TargetName } from './target.js';
import { withHeldNotNull } from './types.js';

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
