import type { TargetName } from '../findings/finding.js';
import { columnsOf } from '../spark/columns.js';
import { quoteName } from '../spark/names.js';
import type { AtomicType, SparkType } from '../spark/types.js';
import { code } from '../wording.js';
import { DELTA_PROPERTIES, deltaLacks, REFUSED_IN_NAMES, widens } from './delta.js';
import { icebergLacks, promotes } from './iceberg.js';
import { parquetLacks } from './parquet.js';
import type { Lacks } from './target.js';

/** What a table format can hold, and what `ALTER TABLE` can do to it. */
export interface Format {
  readonly using: 'parquet' | 'delta' | 'iceberg';
  /** `unnested` is only where every parent is a NOT NULL struct. */
  readonly notNull: 'nowhere' | 'unnested' | 'anywhere';
  readonly lacks: Lacks;
  /** The properties that a table of this type needs. */
  properties(type: SparkType): string[];
  widens(from: AtomicType, to: AtomicType): boolean;
}

function deltaProperties(type: SparkType): string[] {
  const needsMapping = [...columnsOf(type)].some(({ field }) => field && REFUSED_IN_NAMES.test(field.name));
  return needsMapping ? [DELTA_PROPERTIES.columnMapping] : [];
}

// Delta refuses NOT NULL in arrays and maps, and under a nullable struct it refuses rows in which that struct is NULL.
const DELTA: Format = {
  using: 'delta',
  notNull: 'unnested',
  lacks: deltaLacks,
  properties: deltaProperties,
  widens: () => false,
};

export const FORMATS: Readonly<Partial<Record<TargetName, Format>>> = {
  parquet: { using: 'parquet', notNull: 'nowhere', lacks: parquetLacks, properties: () => [], widens: () => false },
  delta: DELTA,
  'delta-widening': {
    ...DELTA,
    properties: (type) => [DELTA_PROPERTIES.typeWidening, ...deltaProperties(type)],
    widens,
  },
  iceberg: { using: 'iceberg', notNull: 'anywhere', lacks: icebergLacks, properties: () => [], widens: promotes },
};

/** The type with only those NOT NULLs that the format holds. */
export function withHeldNotNull<T extends SparkType>(type: T, notNull: Format['notNull']): T {
  const below = notNull === 'anywhere' ? notNull : 'nowhere';
  if (type.kind === 'array') return { ...type, element: withHeldNotNull(type.element, below) };
  if (type.kind === 'map') return { ...type, value: withHeldNotNull(type.value, below) };
  if (type.kind !== 'struct') return type;
  const fields = type.fields.map((field) => {
    const nullable = field.nullable || notNull === 'nowhere';
    return { ...field, nullable, type: withHeldNotNull(field.type, nullable ? below : notNull) };
  });
  return { ...type, fields };
}

export function pathName(path: readonly string[]): string {
  return code(path.map(quoteName).join('.'));
}

/** Why no table of the format can have this type, if none can. */
export function refusalOf(root: SparkType, { using, lacks }: Format): string | undefined {
  for (const { path, type, field } of columnsOf(root)) {
    const names = type.kind === 'struct' ? type.fields.map(({ name }) => name.toLowerCase()) : undefined;
    const place = path.length > 0 ? pathName(path) : 'the root';
    const lacking = lacks(names?.length === 0 ? 'empty' : type.kind, field !== undefined);
    if (lacking) return `${using} cannot store ${lacking}, which ${place} is`;
    if (names && new Set(names).size < names.length) return `two names in ${place} differ only by case`;
  }
  return undefined;
}
