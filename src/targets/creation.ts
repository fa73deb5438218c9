import { present } from '../collections.js';
import type { TargetName } from '../findings/finding.js';
import type { SparkType } from '../spark/types.js';
import { DELTA_PROPERTIES } from './delta.js';
import { FORMATS, refusalOf, withHeldNotNull } from './spark-format.js';

interface Creation {
  readonly type: SparkType;
  /** What the columns alone do not settle. */
  readonly warnings: readonly string[];
}

/** The columns with which each of the targets creates a table that takes every valid row. */
export function forCreation(type: SparkType, targets: readonly TargetName[]): Creation {
  const formats = present(targets.map((target) => FORMATS[target]));
  const warnings = formats.flatMap((format) => {
    const refusal = refusalOf(type, format);
    if (refusal) return [`no such table can be made: ${refusal}`];
    const { columnMapping } = DELTA_PROPERTIES;
    return format.properties(type).includes(columnMapping)
      ? [`Delta takes these names only with TBLPROPERTIES (${columnMapping})`]
      : [];
  });
  // Parquet takes NOT NULL and ignores it, so only Delta needs less.
  const isStrict = formats.some(({ notNull }) => notNull === 'unnested');
  return { type: isStrict ? withHeldNotNull(type, 'unnested') : type, warnings };
}
