import { lastStep } from '../diff/change.js';
import { sqlString } from '../mapping/spark/print-ddl.js';
import { type AtomicType, isIntegerKind } from '../mapping/spark/types.js';
import { NONE } from '../support/collections.js';
import { dropNotNull, needsCopy, renameColumn } from './spark-alter.js';
import { storedPlaceOf } from './spark-checks.js';
import type { SparkFormat } from './spark-format.js';
import { copyUnlessWidened, sparkMigrations, sparkStorage } from './spark-format.js';
import { identifier, pathName } from './sql/expressions.js';
import type { MigrationCheck, TableChange, TableEffect, Target } from './target.js';
import { followsByItself } from './target.js';
import { atomsOf, isWiderAtSameScale } from './types.js';

const OUT_OF_ORDER: TableEffect = {
  level: 'safe',
  text: "The fields no longer stand in the table's order, so writers need the option `check-ordering` set to `false`.",
};

function promotes(from: AtomicType, to: AtomicType): boolean {
  // Byte and short are stored as int, so among those three nothing changes.
  if (isIntegerKind(from.kind)) return isIntegerKind(to.kind) && from.kind !== 'long';
  return (from.kind === 'float' && to.kind === 'double') || isWiderAtSameScale(from, to);
}

const LACKING: Readonly<Record<string, string>> = {
  interval: 'an interval',
  void: '`NullType` in a table of the default format, version 2',
  variant: '`VariantType` in a table of the default format, version 2',
  empty: 'a struct without fields',
};

/** No other column may take the name of a partition field, past ones included, and no snapshot lists those names. */
function partitionNameChecks({ table, operations }: TableChange): MigrationCheck[] {
  const names = operations.flatMap((operation) => {
    if (operation.kind === 'rename') return operation.path.with(-1, operation.to).join('.');
    return operation.kind === 'add' ? operation.path.join('.') : [];
  });
  if (names.length === 0) return [];
  // In the text of the partition's type, this finds both a field `a` and a field `a.b` for the name `a`.
  const isTaken = "contains(translate(found, '<:', ',.'), concat(',', name, '.'))";
  const taken = `filter(array(${names.map(sqlString).join(', ')}), name -> ${isTaken})`;
  const failure = `concat('Iceberg keeps the name ', get(taken, 0), ' for a partition field. Choose another name, or copy the table.')`;
  return [
    {
      text: 'This fails if a partition field has one of the new names, so that the script does not stop half way.',
      mustBeZero: true,
      sql: `SELECT count(assert_true(size(taken) = 0, ${failure})) FROM (SELECT ${taken} AS taken FROM (SELECT typeof(first(x)) AS found FROM (SELECT _partition AS x FROM ${table} LIMIT 0)))`,
    },
  ];
}

/** A table may refuse an `UPDATE`, as format 1 does with merge-on-read, and only one that writes a row shows that. */
function trialUpdates({ table, after, operations }: TableChange): string[] {
  const [source] = operations.flatMap((each) =>
    each.kind === 'add' && each.fillFrom !== undefined ? storedPlaceOf(after, each.path.with(-1, each.fillFrom)) : [],
  );
  if (!source) return [];
  const column = `t.${identifier(source.path[0] as string)}`;
  const fewRows = `string(${column}) = (SELECT max(string(${column})) FROM ${table} AS t)`;
  return [`UPDATE ${table} AS t SET ${column} = ${column} WHERE ${fewRows}`];
}

const FORMAT: SparkFormat = {
  using: 'iceberg',
  notNull: 'anywhere',
  placesFields: true,
  skipsUpdates: 'streaming-skip-overwrite-snapshots',
  lacks: (kind) => LACKING[kind],
  // Iceberg lets a table have such a column, and then refuses to read it.
  metadataColumns: ['_file', '_pos', '_deleted', '_spec_id', '_partition', '_row_id', '_last_updated_sequence_number'],
  stored: (type) => (type.kind === 'byte' || type.kind === 'short' ? { kind: 'integer' } : type),
  properties: () => [],
  whyCopyIsNeeded: copyUnlessWidened(promotes),
  preparation(change) {
    const { operations, snapshot } = change;
    const relaxesAtOnce = !snapshot?.properties && operations.filter(({ kind }) => kind === 'relax').length > 1;
    const trials = trialUpdates(change);
    return {
      properties: [],
      notes: trials.map(
        () => 'The first `UPDATE` changes no value. It writes some rows again, to see that the table takes one.',
      ),
      trials,
      checks: partitionNameChecks(change),
      relaxesAtOnce,
      needsSpark4: relaxesAtOnce,
    };
  },
  obstacleTo({ operations, snapshot, after }) {
    const identifiers =
      snapshot?.properties
        ?.get('identifier-fields')
        ?.toLowerCase()
        .match(/[^[\],\s]+/g) ?? NONE;
    const held = operations
      .filter(({ kind }) => kind === 'relax')
      .map(({ path }) => storedPlaceOf(after, path).path)
      .find((path) => identifiers.some((name) => `${name}.`.startsWith(`${path.join('.').toLowerCase()}.`)));
    return (
      held &&
      `${pathName(held)} identifies the table's rows, and Iceberg keeps such a field required. Take it out with \`DROP IDENTIFIER FIELDS\`, and save the snapshot again`
    );
  },
  dropping: (statement) => `Writers that go by position need it dropped, which rewrites no file: ${statement}`,
};

export const ICEBERG: Target = {
  name: 'iceberg',
  writes: {
    retype(column) {
      const atoms = atomsOf(column);
      if (atoms && promotes(...atoms)) return undefined;
      return needsCopy('Iceberg cannot promote the column to that type.');
    },
    add(column) {
      const parent = column.path.at(-2)?.after?.type;
      return parent?.kind === 'struct' && parent.fields().at(-1) !== lastStep(column).after ? OUT_OF_ORDER : undefined;
    },
    reorder: () => OUT_OF_ORDER,
    allowNull: followsByItself,
    removeRequired: (column) => ({
      level: 'warning',
      text: 'Iceberg refuses writes without a required column until it is optional:',
      sql: dropNotNull(column),
    }),
    rename(column, newName) {
      const sql = renameColumn(column, newName);
      return sql
        ? {
            level: 'breaking',
            text: 'To keep the stored values under the new name, rename before the next write:',
            sql,
          }
        : undefined;
    },
    onRequired: 'An existing Iceberg table takes appends as before, and a new NOT NULL one refuses those rows.',
  },
  storage: sparkStorage(FORMAT),
  migrations: sparkMigrations(FORMAT),
};
