import { schemaInString } from '../../documents/embedded.js';
import type { Json } from '../../documents/json.js';
import type { SchemaNode } from '../../documents/node.js';
import { NONE, present, unique } from '../../support/collections.js';
import { DriftError } from '../../support/errors.js';
import { code, shorten } from '../../support/wording.js';
import type { SparkType, StructField, StructType } from '../spark/types.js';
import { fromDescription, lengthIn, typeFromText } from './ddl.js';
import type { Partition, Snapshot } from './snapshot.js';
import { clusteringIn, partitionsBy } from './snapshot.js';

// Spark's own JSON, `DESCRIBE … AS JSON` and Iceberg's have the same shape under other keys.
const KEYS = {
  element: ['elementType', 'element_type', 'element'],
  key: ['keyType', 'key_type', 'key'],
  value: ['valueType', 'value_type', 'value'],
} as const;
const NULLS = {
  field: ['nullable', 'required'],
  element: ['containsNull', 'element_nullable', 'element-required'],
  value: ['valueContainsNull', 'value_nullable', 'value-required'],
} as const;
const IN_ICEBERG: Readonly<Record<string, string>> = {
  timestamp: 'timestamp_ntz',
  timestamptz: 'timestamp',
  uuid: 'string',
  unknown: 'void',
};
const TRANSFORMS_IN_SPARK: Readonly<Record<string, string>> = {
  year: 'years',
  month: 'months',
  day: 'days',
  hour: 'hours',
};

/** Any of the JSON forms. `roots` has a value for each line of a Delta log, or each row of `DESCRIBE`. */
export function fromJson(roots: readonly SchemaNode[]): Snapshot {
  const root = roots[0] as SchemaNode;
  const rows = roots
    .filter((each) => each.get('col_name'))
    .map((row) => ({
      cells: ['col_name', 'data_type', 'comment'].map((key) => textOf(row.get(key)) ?? ''),
      line: row.line,
    }));
  if (root.get('col_name')) return fromDescription(rows);
  if (root.get('column_name') ?? root.get('COLUMN_NAME'))
    return fromDescription([{ cells: root.members().map(({ key }) => key), line: root.line }]);
  // `schema.json()` lacks the partitioning, and `DESCRIBE` lacks NOT NULL and cuts wide structs short. A file may have both.
  const sections = rows.findIndex(({ cells }) => cells[0]?.startsWith('# '));
  if (rows.length > 0)
    return { ...fromDescription(sections === -1 ? [] : rows.slice(sections)), type: fromJson([root]).type };
  if (roots.some((each) => ['commitInfo', 'metaData', 'protocol', 'add'].some((key) => each.get(key))))
    return fromDeltaLog(roots);
  if (root.get('format-version')) return fromIcebergMetadata(root);
  const columns = root.get('columns');
  if (columns) {
    const partitions = partitionsBy(textsIn(root.get('partition_columns')));
    return { type: structOf(columns, false), format: textOf(root.get('provider'))?.toLowerCase(), partitions };
  }
  const isIceberg = root.get('fields')?.items()[0]?.get('required') !== undefined;
  const type = typeOf(root, isIceberg);
  return {
    type: type.kind === 'struct' ? type : { kind: 'struct', fields: [] },
    format: isIceberg ? 'iceberg' : undefined,
  };
}

function fromDeltaLog(actions: readonly SchemaNode[]): Snapshot {
  const metadata = actions.findLast((action) => action.get('metaData'))?.get('metaData');
  if (!metadata)
    throw new DriftError('this commit of the Delta log has no `metaData`. Take the latest one that has', { line: 1 });
  const fields = member(schemaInString(member(metadata, ['schemaString'])), ['fields']);
  const domain = actions
    .map((action) => action.get('domainMetadata'))
    .findLast((each) => each?.get('domain')?.value === 'delta.clustering');
  const clustering =
    domain?.get('removed')?.value === true ? undefined : clusteringIn(textOf(domain?.get('configuration')));
  return {
    type: structOf(fields, false),
    format: 'delta',
    partitions: partitionsBy(textsIn(metadata.get('partitionColumns'))),
    clustering: clustering?.map((path) => logicalPath(fields, path)),
    properties: new Map(
      metadata
        .get('configuration')
        ?.members()
        .map(({ key, value }) => [key, String(value)]),
    ),
    generations: present(fields.items().map((field) => textOf(field.at(['metadata', 'delta.generationExpression'])))),
  };
}

/** With column mapping, the log has the names that the columns have in the files. */
function logicalPath(fields: SchemaNode | undefined, [name, ...rest]: readonly string[]): string[] {
  if (name === undefined) return [];
  const field = fields
    ?.items()
    .find((each) => textOf(each.at(['metadata', 'delta.columnMapping.physicalName']) ?? each.get('name')) === name);
  return [textOf(field?.get('name')) ?? name, ...logicalPath(field?.at(['type', 'fields']), rest)];
}

function fromIcebergMetadata(root: SchemaNode): Snapshot {
  const current = (list: string, id: string, wanted: string): SchemaNode | undefined =>
    root
      .get(list)
      ?.items()
      .find((each) => each.get(id)?.value === root.get(wanted)?.value);
  const schema = current('schemas', 'schema-id', 'current-schema-id') ?? member(root, ['schema']);
  const fields = member(schema, ['fields']);
  const identifiers = (schema.get('identifier-field-ids')?.items() ?? NONE).map(({ value }) =>
    pathToId(fields, value)?.join('.'),
  );
  const spec = current('partition-specs', 'spec-id', 'default-spec-id')?.get('fields') ?? root.get('partition-spec');
  const partitions = (spec?.items() ?? NONE).flatMap((field): Partition | [] => {
    const [, transform = 'void', size] = /^(\w+)(?:\[(\d+)\])?/.exec(textOf(field.get('transform')) ?? '') ?? [];
    const column = pathToId(fields, field.get('source-id')?.value);
    if (!column || transform === 'void') return [];
    return transform === 'identity'
      ? { column }
      : { column, transform: TRANSFORMS_IN_SPARK[transform] ?? transform, size: size ? Number(size) : undefined };
  });
  return {
    type: structOf(fields, true),
    format: 'iceberg',
    partitions,
    properties: new Map([['identifier-fields', `[${identifiers.join(',')}]`]]),
  };
}

function pathToId(fields: SchemaNode | undefined, id: Json | undefined): string[] | undefined {
  for (const field of fields?.items() ?? NONE) {
    const rest = field.get('id')?.value === id ? [] : pathToId(field.at(['type', 'fields']), id);
    if (rest) return [String(field.get('name')?.value), ...rest];
  }
  return undefined;
}

function structOf(fields: SchemaNode, isIceberg: boolean): StructType {
  const fieldOf = (field: SchemaNode): StructField => {
    const comment = textOf(field.get('comment') ?? field.get('doc') ?? field.at(['metadata', 'comment']));
    const type = typeOf(member(field, ['type']), isIceberg);
    return {
      name: String(member(field, ['name']).value),
      type,
      nullable: allowsNull(field, 'field'),
      ...(comment !== undefined && { comment }),
      ...lengthIn(
        textOf(field.at(['metadata', '__CHAR_VARCHAR_TYPE_STRING'])) ?? JSON.stringify(field.get('type')?.value),
      ),
    };
  };
  return { kind: 'struct', fields: fields.items().map(fieldOf) };
}

function typeOf(node: SchemaNode, isIceberg: boolean): SparkType {
  const inner = (key: keyof typeof KEYS): SparkType => typeOf(member(node, KEYS[key]), isIceberg);
  const kind = textOf(node) ?? String(member(node, ['type', 'name']).value);
  if (kind === 'array' || kind === 'list')
    return { kind: 'array', element: inner('element'), containsNull: allowsNull(node, 'element') };
  if (kind === 'map')
    return { kind, key: inner('key'), value: inner('value'), valueContainsNull: allowsNull(node, 'value') };
  if (kind === 'struct') return structOf(member(node, ['fields']), isIceberg);
  if (node.get('type') && kind !== 'udt') throw node.error(`${code(shorten(kind, 40))} is not a Spark type`);
  if (isIceberg) return typeFromText(kind.startsWith('fixed') ? 'binary' : (IN_ICEBERG[kind] ?? kind), node.line);
  const [precision, scale, start, end] = ['precision', 'scale', 'start_unit', 'end_unit'].map(
    (key) => node.get(key)?.value,
  );
  const size = precision === undefined ? '' : `(${present([precision, scale]).join(',')})`;
  return typeFromText(kind + size + (start ? ` ${unique([start, end]).join(' to ')}` : ''), node.line);
}

function allowsNull(node: SchemaNode, place: keyof typeof NULLS): boolean {
  return NULLS[place].every((key) => node.get(key)?.value !== key.endsWith('required'));
}

function member(parent: SchemaNode, keys: readonly string[]): SchemaNode {
  const [found] = present(keys.map((key) => parent.get(key)));
  if (!found) throw parent.error(`${code(keys[0] ?? '')} is missing`);
  return found;
}

function textOf(node: SchemaNode | undefined): string | undefined {
  return typeof node?.value === 'string' ? node.value : undefined;
}

function textsIn(list: SchemaNode | undefined): string[] {
  return present((list?.items() ?? NONE).map(textOf));
}
