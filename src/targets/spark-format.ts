import type { Operation } from '../diff/operations.js';
import type { AtomicType, SparkType } from '../mapping/spark/types.js';
import { columnsOf, isAtomic, typeAt } from '../mapping/spark/types.js';
import { alterOnSpark } from './spark-alter.js';
import { copyOnSpark } from './spark-copy.js';
import { dotted, pathName } from './sql/expressions.js';
import type { MigrationCheck, Migrations, Storage, TableChange } from './target.js';
import type { Lacks } from './types.js';
import { lacking } from './types.js';

/** What tells apart the formats that Spark's own SQL creates and alters. */
export interface SparkFormat extends Pick<Storage, 'notNull' | 'stored' | 'properties'> {
  readonly using: 'parquet' | 'delta' | 'iceberg';
  readonly lacks: Lacks;
  /** Names that no top-level column may have. */
  readonly metadataColumns?: readonly string[];
  whyCopyIsNeeded(operation: Operation, change: TableChange): string | undefined;
  /** Whether `ALTER TABLE` can put a field in a certain place, and reach inside a column. */
  readonly placesFields: boolean;
  /** The option with which a streaming reader goes on past an `UPDATE`. */
  readonly skipsUpdates?: string;
  /** What must be turned on before the table is altered, and what its owner should know. */
  preparation(change: TableChange): {
    readonly properties: readonly string[];
    readonly notes: readonly string[];
    readonly needsSpark4?: boolean;
    /** Queries that fail where the format would refuse one of the statements. */
    readonly checks?: readonly MigrationCheck[];
    /** No query can tell whether the table takes the statements, so they are tried on a clone first. */
    readonly isRehearsed?: boolean;
    /** Queries that fail where the statements have changed a value in the clone. */
    proofsOn?(clone: string): string[];
    /** No query can tell whether a NOT NULL may go, so all go in the first statement. */
    readonly relaxesAtOnce?: boolean;
    /** Statements that change no value, and fail where a later one would. */
    readonly trials?: readonly string[];
  };
  obstacleTo?(change: TableChange): string | undefined;
  dropping(statement: string): string;
}

export function sparkStorage(format: SparkFormat): Storage {
  const { notNull, stored, properties, lacks } = format;
  return {
    notNull,
    stored,
    properties,
    refusals: (site) => lacking(site, lacks),
    nameRemedy: () => ({}),
    refusalOf: (type) => refusalOf(type, format),
  };
}

export function sparkMigrations(format: SparkFormat): Migrations {
  return {
    tableName: dotted,
    whyCopyIsNeeded(operation, change) {
      const isFilled = operation.kind === 'add' && operation.fillFrom !== undefined;
      const isInCollection = operation.path.some(
        (_name, index) => typeAt(change.after, operation.path.slice(0, index))?.kind !== 'struct',
      );
      return isFilled && isInCollection
        ? 'cannot be filled in place, inside an array or a map'
        : format.whyCopyIsNeeded(operation, change);
    },
    obstacleTo: (change) => format.obstacleTo?.(change),
    alter: (change) => alterOnSpark(change, format),
    copy: (change, copyName) => copyOnSpark(change, format, copyName),
    dropping: (path, table) => format.dropping(`ALTER TABLE ${table} DROP COLUMN ${dotted(path)}`),
  };
}

/** For a format that alters all but two things in place: a new NOT NULL, and a type that it does not widen. */
export function copyUnlessWidened(
  widens: (from: AtomicType, to: AtomicType) => boolean,
): (operation: Operation) => string | undefined {
  return (operation) => {
    if (operation.kind === 'tighten') return 'cannot become NOT NULL in place';
    if (operation.kind !== 'retype') return undefined;
    const { from, to } = operation;
    return isAtomic(from) && isAtomic(to) && widens(from, to) ? undefined : 'cannot change to its new type in place';
  };
}

/** Why no table of the format can have this type, if none can. */
function refusalOf(root: SparkType, { using, lacks, metadataColumns }: SparkFormat): string | undefined {
  for (const { path, type, field } of columnsOf(root)) {
    const names = type.kind === 'struct' ? type.fields.map(({ name }) => name.toLowerCase()) : undefined;
    const place = path.length > 0 ? pathName(path) : 'the root';
    const lacking = lacks(names?.length === 0 ? 'empty' : type.kind, field !== undefined);
    if (lacking) return `${using} cannot store ${lacking}, which ${place} is`;
    if (path.length === 1 && metadataColumns?.includes(path[0] as string))
      return `${using} keeps the name ${place} for a metadata column`;
    if (names && new Set(names).size < names.length) return `two names in ${place} differ only by case`;
  }
  return undefined;
}
