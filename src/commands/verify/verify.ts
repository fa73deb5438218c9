import { changedOptions, type MappingOptions } from '../../mapping/options.js';
import type { Snapshot } from '../../mapping/snapshots/snapshot.js';
import { quoteName } from '../../mapping/spark/names.js';
import { simpleString } from '../../mapping/spark/print-ddl.js';
import { typeAt } from '../../mapping/spark/types.js';
import type { Config } from '../../project/config/config.js';
import type { Schema } from '../../project/inventory/schema.js';
import { mapProjectSchema } from '../../project/inventory/schema.js';
import type { Placement } from '../../project/tables/placement.js';
import { eventIn, snowplowPlacements } from '../../project/tables/placement.js';
import { TableNames } from '../../project/tables/table-names.js';
import { NONE } from '../../support/collections.js';
import { orUndefined } from '../../support/errors.js';
import { storedTypeIn } from '../../targets/index.js';
import { mapWholeSchema } from '../check/files.js';
import type { TableComparison } from './columns.js';
import { type ColumnDifference, compareColumns, isFailure } from './columns.js';
import { bestFit } from './fit.js';
import { findPins, type Pin } from './pins.js';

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

/** A schema held against its table with the present options. */
export interface ComparedTable {
  readonly schema: Schema;
  readonly snapshot: Snapshot;
  readonly comparison: TableComparison;
  readonly warnings: readonly string[];
}

/** The settings that fit some tables best, and for each table what is left with them. */
export interface Fitting {
  readonly config: Partial<MappingOptions>;
  readonly exceptions: readonly (readonly ColumnDifference[])[];
  readonly pins: readonly (readonly Pin[])[];
}

/** Holds the mapping of a schema against a real table, and finds the settings that fit it. */
export function verifyAgainst(schema: Schema, snapshot: Snapshot): Verification {
  const { config: own } = schema.side;
  const declared = new TableNames(own).placementsOf(schema, snapshot.type);
  const placements =
    declared.length === 0 && own.options.mapping === 'snowplow' ? snowplowPlacements(schema, snapshot.type) : declared;
  const event = eventIn(snapshot, placements);
  if (!event) {
    const faults = columnFaults(snapshot, placements);
    return { version: 1, passed: faults.length === 0, differences: faults, config: {}, pins: NONE, warnings: NONE };
  }
  const held = compareWithTable(schema, event);
  const { config, pins } = fitAll([held], schema.side.config, () => true);
  const differences = differencesOf(held.comparison);
  return {
    version: 1,
    passed: !differences.some(isFailure),
    differences,
    config,
    pins: pins.flat(),
    warnings: held.warnings,
  };
}

/** For an event whose column has no fields to compare: what is wrong with that column. JSON text needs only to be there. */
export function columnFaults({ type }: Snapshot, [placement]: readonly Placement[]): ColumnDifference[] {
  const { column, as } = placement as Placement;
  const stored = typeAt(type, column);
  if (as === 'json' && stored && /^(string|variant|binary)$/.test(stored.kind)) return [];
  return [
    {
      column: column.map(quoteName).join('.'),
      kind: stored ? 'type' : 'missing',
      mapped: as === 'json' ? 'string' : as,
      table: stored ? simpleString(stored) : null,
    },
  ];
}

/** Throws a DriftError when the schema cannot be mapped, or the table has a type that is none. */
export function compareWithTable(schema: Schema, snapshot: Snapshot): ComparedTable {
  const { warnings } = mapWholeSchema(schema);
  const comparison = compareWith(schema, snapshot, schema.side.config.options);
  for (const { table } of comparison.matches) {
    const error = table && 'foreignName' in table && snapshot.misspelt?.(table.foreignName ?? '');
    if (error) throw error;
  }
  const mayBeIceberg =
    !snapshot.format &&
    comparison.differences.some(
      ({ mapped: ours, table }) => table === 'int' && (ours === 'tinyint' || ours === 'smallint'),
    );
  return { schema, snapshot, comparison, warnings: mayBeIceberg ? [...warnings, ICEBERG_HINT] : warnings };
}

export function fitAll(
  all: readonly ComparedTable[],
  { options, policy }: Config,
  takesPin: (difference: ColumnDifference) => boolean,
): Fitting {
  const best = bestFit(
    { options, comparisons: all.map(({ comparison }) => comparison) },
    (tried) =>
      orUndefined(() => ({
        options: tried,
        comparisons: all.map(({ schema, snapshot }) => compareWith(schema, snapshot, tried)),
      })),
    policy.typesFrom !== 'pipeline',
  );
  const readsPins = best.options.mapping === 'standard' && policy.typesFrom !== 'pipeline';
  return {
    config: Object.fromEntries(changedOptions(options, best.options).map((key) => [key, best.options[key]])),
    exceptions: best.comparisons.map((comparison) => differencesOf(comparison).filter(isFailure)),
    pins: readsPins
      ? findPins(best.comparisons.map((each) => ({ ...each, differences: each.differences.filter(takesPin) })))
      : all.map(() => NONE),
  };
}

export function differencesOf({ differences }: TableComparison): ColumnDifference[] {
  return differences.map(({ at: _at, ...difference }) => difference);
}

function compareWith(schema: Schema, snapshot: Snapshot, options: MappingOptions): TableComparison {
  return compareColumns(
    mapProjectSchema(schema, undefined, options),
    snapshot.type,
    storedTypeIn(snapshot, schema.side.config.policy.targets),
  );
}
