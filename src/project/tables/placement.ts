import { snakeCase } from '../../mapping/loader-columns.js';
import type { Snapshot } from '../../mapping/snapshots/snapshot.js';
import type { SparkType, StructType } from '../../mapping/spark/types.js';
import { typeAt } from '../../mapping/spark/types.js';
import { orUndefined } from '../../support/errors.js';
import type { Schema } from '../inventory/schema.js';

/** The column in which a table keeps its event. */
export interface Placement {
  readonly column: readonly string[];
  /** `array` is an array of structs, as Snowplow's loader makes for an entity. */
  readonly as: 'struct' | 'array' | 'json';
}

const IGLU_PATH = /([^/]+)\/([^/]+)\/jsonschema\/(\d+)-\d+-\d+(\.json)?$/;
const LOADER_COLUMN = /^(contexts|unstruct_event)_/i;

/** What follows `contexts_` in the name of a schema's column. Each major version has its own. */
export function igluColumnOf(path: string): string | undefined {
  const [, vendor, name, major] = IGLU_PATH.exec(path) ?? [];
  return vendor && loaderName(vendor, name ?? '', major ?? '');
}

function loaderName(vendor: string, name: string, major: string): string {
  return `${vendor.replace(/\W/g, '_').toLowerCase()}_${snakeCase(name).replace(/^_/, '')}_${major}`;
}

/** The loader's columns for a schema. A snapshot settles which it has, and one that has none of the kind is a plain table. */
export function snowplowPlacements(schema: Schema, stored: StructType | undefined): Placement[] {
  const [vendor, name, version] = ['vendor', 'name', 'version'].map(
    (key) => orUndefined(schema.root)?.at(['self', key])?.value,
  );
  const own =
    vendor && name && version
      ? loaderName(String(vendor), String(name), String(version).split('-')[0] ?? '')
      : igluColumnOf(schema.path);
  if (own === undefined || (stored && !stored.fields.some((field) => LOADER_COLUMN.test(field.name)))) return [];
  const both: Placement[] = [
    { column: [`contexts_${own}`], as: 'array' },
    { column: [`unstruct_event_${own}`], as: 'struct' },
  ];
  const known = both.filter(({ column }) => stored && typeAt(stored, column));
  return known.length > 0 ? known : both;
}

/** The way from a table's root to the fields of its event. */
export function pathTo({ column, as }: Placement): readonly string[] {
  return as === 'array' ? [...column, 'element'] : column;
}

/** The columns of a table that holds just this event. */
export function tableAround(event: StructType | undefined, { column, as }: Placement): StructType {
  const own: SparkType =
    as === 'json' || !event
      ? { kind: 'string' }
      : as === 'array'
        ? { kind: 'array', element: event, containsNull: true }
        : event;
  return column.reduceRight<SparkType>(
    (type, name) => ({ kind: 'struct', fields: [{ name, type, nullable: true }] }),
    own,
  ) as StructType;
}

/** The part of a snapshot that has the event's fields. Undefined for JSON text, and where the table lacks the column. */
export function eventIn<T extends Snapshot>(snapshot: T | undefined, [placement]: readonly Placement[]): T | undefined {
  if (!snapshot || !placement) return snapshot;
  const type = placement.as === 'json' ? undefined : typeAt(snapshot.type, pathTo(placement));
  return type?.kind === 'struct' ? { ...snapshot, type } : undefined;
}
