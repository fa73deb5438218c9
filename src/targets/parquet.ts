import { needsCopy } from './spark-alter.js';
import type { SparkFormat } from './spark-format.js';
import { copyUnlessWidened, sparkMigrations, sparkStorage } from './spark-format.js';
import type { Target } from './target.js';
import { followsByItself } from './target.js';
import { atomsOf, isWiderAtSameScale } from './types.js';

const FORMAT: SparkFormat = {
  using: 'parquet',
  notNull: 'nowhere',
  placesFields: false,
  lacks: (kind) => (kind === 'empty' ? 'a struct without fields' : undefined),
  stored: (type) => type,
  properties: () => [],
  whyCopyIsNeeded(operation) {
    if (operation.kind === 'rename') return 'cannot be renamed in place';
    if (operation.kind === 'add' && operation.fillFrom !== undefined) return 'cannot be filled in place';
    if (operation.kind === 'add' && operation.path.length > 1) return 'cannot be added inside a column in place';
    return copyUnlessWidened(() => false)(operation);
  },
  preparation: ({ operations, snapshot }) => ({
    properties: [],
    notes: [
      'Parquet adds each column at the end and moves none, so writers should go by name.',
      ...(!snapshot?.partitions && operations.filter(({ kind }) => kind === 'comment').length > 1
        ? ['A partition column takes no comment, so only the first is set until a snapshot shows the partitioning.']
        : []),
    ],
  }),
  dropping: () => 'Parquet cannot drop a column, so writers that go by position must write NULL there.',
};

export const PARQUET: Target = {
  name: 'parquet',
  writes: {
    retype(column) {
      const atoms = atomsOf(column);
      if (atoms && isWiderAtSameScale(...atoms)) return undefined;
      return needsCopy('`mergeSchema` cannot join Parquet files of the two types.');
    },
    add: followsByItself,
    allowNull: followsByItself,
    removeRequired: followsByItself,
    rename: followsByItself,
    reorder: followsByItself,
    onRequired: 'Parquet lets them pass, even in a NOT NULL table.',
  },
  storage: sparkStorage(FORMAT),
  migrations: sparkMigrations(FORMAT),
};
