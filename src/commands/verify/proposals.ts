import { withoutExtensions } from '../../documents/file-names.js';
import { slotsOf } from '../../mapping/graph.js';
import type { StructField, StructType } from '../../mapping/spark/types.js';
import type { Schema } from '../../project/inventory/schema.js';
import { addressOf, mapProjectSchema, placeOf } from '../../project/inventory/schema.js';
import { globOfVersions, withoutVersions } from '../../project/pairing/version-names.js';
import type { Placement } from '../../project/tables/placement.js';
import { SchemaPattern } from '../../project/tables/schema-pattern.js';
import { groupBy, NONE } from '../../support/collections.js';
import { orUndefined } from '../../support/errors.js';
import { Matcher, overlap } from '../../support/matcher.js';
import { foldedName } from './columns.js';

/** A schema that `tables` does not name, and the snapshot that seems to be of its table. */
export interface Proposal {
  readonly schema: Schema;
  readonly table: string;
  /** For `tables`. It covers the versions of the schema's major version, unless that would cover the schema of another table, or of none. */
  readonly key: string;
  /** Where the table seems to keep the event in one column. */
  readonly placement: Placement | undefined;
}

const JSON_COLUMN = /^(raw_?)?(json|payload|body|value|data|event|message|raw)(_?(json|body|data|payload))?$/i;

function namesOf(fields: readonly { readonly name: string }[]): Set<string> {
  return new Set(fields.map(({ name }) => foldedName(name)));
}

function fieldNamesOf(schema: Schema): Set<string> {
  return namesOf(orUndefined(() => slotsOf(mapProjectSchema(schema).root.type)) ?? NONE);
}

/** The column that has an event's fields better than the table itself does. With no such struct, its name must speak of JSON. */
export function proposePlacement(schema: Schema, { fields }: StructType): Placement | undefined {
  const own = fieldNamesOf(schema);
  const share = (some: readonly StructField[]): number =>
    [...namesOf(some)].filter((name) => own.has(name)).length / own.size;
  if (!(share(fields) < LIKENESS_BY_COLUMNS)) return undefined;
  const struct = fields.find(({ type }) => type.kind === 'struct' && share(type.fields) >= LIKENESS_BY_COLUMNS);
  const text = fields.find(
    ({ name, type }) => /^(string|variant)$/.test(type.kind) && JSON_COLUMN.test(name) && !own.has(foldedName(name)),
  );
  return struct ? { column: [struct.name], as: 'struct' } : text && { column: [text.name], as: 'json' };
}

// A table also has columns of its own, and may lag behind its schema.
const LIKENESS_BY_COLUMNS = 0.6;
const LIKENESS_WITH_NAME = 0.25;

/** Pairs schemas with tables by their names and columns, the surest first. Of versions that fit alike, the latest is taken. */
export function proposeTables(
  schemas: readonly Schema[],
  tables: ReadonlyMap<string, StructType>,
  all: readonly Schema[],
): Proposal[] {
  const columns = [...tables].map(([table, { fields }]) => ({
    table,
    names: [fields, ...fields.flatMap(({ type }) => (type.kind === 'struct' ? [type.fields] : []))].map(namesOf),
    hasJson: fields.some(({ name }) => JSON_COLUMN.test(name)),
    stem: stemOf(table.split('.').at(-1) ?? ''),
    whole: stemOf(table),
  }));
  const scored = schemas.toReversed().flatMap((schema) => {
    const own = fieldNamesOf(schema);
    const stems = stemsOf(schema);
    return columns.flatMap(({ table, names, stem, whole, hasJson }) => {
      const likeness = Math.max(...names.map((each) => overlap(own, each)));
      // The same file name may stand in several folders, and then the database's name tells them apart.
      const byName = stems.has(whole) ? 1.5 : stems.has(stem) ? 1 : 0;
      return likeness >= (byName === 0 ? LIKENESS_BY_COLUMNS : hasJson ? 0 : LIKENESS_WITH_NAME)
        ? { schema, table, score: likeness + byName }
        : [];
    });
  });
  const matcher = new Matcher<Schema | string>();
  const chosen = scored
    .sort((first, second) => second.score - first.score)
    .filter(({ schema, table }) => {
      const isFree = matcher.isFree(schema) && matcher.isFree(table);
      if (isFree) matcher.pair(table, schema);
      return isFree;
    });
  const tablesOfFamily = groupBy(chosen, ({ schema }) => familyOf(schema));
  const keyOf = (schema: Schema): string => {
    const [family, address] = [familyOf(schema), addressOf(placeOf(schema))];
    if (family === address || tablesOfFamily.get(family)?.length !== 1) return address;
    const pattern = new SchemaPattern(family, '');
    return all.some((other) => pattern.covers(placeOf(other)) && familyOf(other) !== family) ? address : family;
  };
  return chosen.map(({ schema, table }) => ({
    schema,
    table,
    key: keyOf(schema),
    placement: proposePlacement(schema, tables.get(table) as StructType),
  }));
}

/** The same for the versions that share a table: the schema's address, with a star for all of its version but the major. */
export function familyOf(schema: Schema): string {
  return addressOf(placeOf(schema, globOfVersions(schema.path)));
}

/** What a table of the schema might be called: by its name or its file's, with or without the folder above. */
function stemsOf({ path, name }: Schema): Set<string> {
  const segments = withoutVersions(withoutExtensions(path))
    .split('/')
    .filter((segment) => !/^(jsonschema|schema|current|latest|index|\W*)$/i.test(segment));
  const [folder = '', last = ''] = ['', ...segments, ...(name === '' ? [] : [name])].slice(-2);
  return new Set([stemOf(last), stemOf(`${folder}.${last}`)]);
}

/** Tables are often named in the plural, and schemas in the singular. */
function stemOf(name: string): string {
  return foldedName(withoutVersions(name)).replace(/ies$/, 'y').replace(/e?s*$/, '');
}
