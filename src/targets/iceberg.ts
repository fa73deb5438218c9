import { lastStep } from '../diff/change.js';
import { type AtomicType, isIntegerKind } from '../mapping/spark/types.js';
import { NONE } from '../support/collections.js';
import { dropNotNull, needsCopy, renameColumn, storedPlaceOf } from './spark-alter.js';
import type { SparkFormat } from './spark-format.js';
import { copyUnlessWidened, sparkMigrations, sparkStorage } from './spark-format.js';
import { pathName } from './sql/expressions.js';
import type { TableEffect, Target } from './target.js';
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

const FORMAT: SparkFormat = {
  using: 'iceberg',
  notNull: 'anywhere',
  placesFields: true,
  lacks: (kind) => LACKING[kind],
  stored: (type) => (type.kind === 'byte' || type.kind === 'short' ? { kind: 'integer' } : type),
  properties: () => [],
  whyCopyIsNeeded: copyUnlessWidened(promotes),
  preparation({ operations, snapshot }) {
    const relaxesAtOnce = !snapshot?.properties && operations.filter(({ kind }) => kind === 'relax').length > 1;
    return { properties: [], notes: [], relaxesAtOnce, needsSpark4: relaxesAtOnce };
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
