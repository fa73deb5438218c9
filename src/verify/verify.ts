import { wholeTypeOf } from '../check/files.js';
import { attempt, DriftError } from '../errors.js';
import type { Schema } from '../inventory/schema.js';
import { mapped } from '../inventory/schema.js';
import { changedOptions, type MappingOptions } from '../mapping/options.js';
import type { Snapshot } from '../snapshots/snapshot.js';
import { isIceberg } from '../snapshots/snapshot.js';
import { type ColumnDifference, compareColumns, isFailure } from './columns.js';
import { bestFit, type Fit } from './fit.js';
import { type Pin, pinsFor } from './pins.js';

export interface Verification {
  readonly version: 1;
  readonly passed: boolean;
  readonly differences: readonly ColumnDifference[];
  /** The keys of the config file to set. With them and the pins, it passes. */
  readonly config: Partial<MappingOptions>;
  readonly pins: readonly Pin[];
  /** What the mapping could not see, or Spark could not read. */
  readonly warnings: readonly string[];
}

const ICEBERG_HINT =
  'this form does not name its format. Iceberg stores a byte or a short as `int`: for such a table, add `--target iceberg`';

/** Holds the mapping of a schema against a real table, and finds the settings that fit it. */
export function verifyAgainst(found: Schema, snapshot: Snapshot): Verification {
  const { options, policy } = found.side.config;
  const { schema, warnings } = wholeTypeOf(found);
  const fitWith = (tried: MappingOptions): Fit => ({
    options: tried,
    comparison: compareColumns(mapped(found, undefined, tried), snapshot.type, isIceberg(snapshot, policy.targets)),
  });
  const present = fitWith(options);
  for (const { table } of present.comparison.matches) {
    const error = table && 'foreignName' in table && snapshot.misspelt?.(table.foreignName ?? '');
    if (error) throw error;
  }
  const best = bestFit(present, (tried) => {
    const fit = attempt(() => fitWith(tried));
    return fit instanceof DriftError ? undefined : fit;
  });
  const differences = present.comparison.differences.map(({ at: _at, ...difference }) => difference);
  const mayBeIceberg =
    !snapshot.format &&
    differences.some(({ mapped: ours, table }) => table === 'int' && (ours === 'tinyint' || ours === 'smallint'));
  return {
    version: 1,
    passed: !differences.some(isFailure),
    differences,
    config: Object.fromEntries(changedOptions(options, best.options).map((key) => [key, best.options[key]])),
    pins: pinsFor(best.comparison, schema.node),
    warnings: mayBeIceberg ? [...warnings, ICEBERG_HINT] : warnings,
  };
}
