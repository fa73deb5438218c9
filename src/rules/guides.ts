import type { TargetName } from '../targets/target.js';
import type { RuleId } from './finding.js';
import { SAFE_ORDER } from './safe-order.js';

/** What the manual and `rules RULE` say of a rule. A test runs each example. */
export interface Guide {
  /** A diff of YAML files. A line such as `# order.schema.yaml` starts a file. */
  readonly example: string;
  /** What the change does to data and queries. */
  readonly effect: string;
  readonly safeWay: string;
}

const ROOT = [' type: object', ' properties:', '   id: {type: string}'];

/** Each line is a property of one schema, and starts with `-`, `+` or a space. */
function properties(...lines: readonly string[]): string {
  return [' # order.schema.yaml', ...ROOT, ...lines.map((line) => `${line[0]}  ${line.slice(1)}`)].join('\n');
}

function retyped(name: string, before: string, after: string): string {
  return properties(`-${name}: {${before}}`, `+${name}: {${after}}`);
}

function wholeFile(sign: '-' | '+', name: string): string {
  return [` # ${name}`, ...ROOT].map((line) => sign + line.slice(1)).join('\n');
}

function onTarget(target: TargetName, example: string): string {
  return ` # .spark-schema-drift.yml\n targets: [${target}]\n${example}`;
}

const INT = 'type: integer, minimum: 0, maximum: 1000000';
const CITY = 'type: object, properties: {city: {type: string}}';
const NEW_FIELD = `Use a new field. ${SAFE_ORDER.join(' ')}`;
const AS_IT_IS = 'It is safe as it is.';

export const GUIDES: Readonly<Record<RuleId, Guide>> = {
  'type-narrowed': {
    example: retyped('total', 'type: integer, minimum: 0', INT),
    effect:
      'The bounds turn a `LongType` into an `IntegerType`. A stored value that does not fit reads as NULL, and a table refuses the new type.',
    safeWay:
      'Leave the bound out. If your tables hold every integer as a long anyway, set `integers: long`. If your pipeline reads pins, keep the bound and add `x-spark-type: bigint`.',
  },
  'type-widened': {
    example: retyped('total', INT, 'type: integer, minimum: 0'),
    effect:
      'Stored JSON reads as before. Parquet files with both types cannot be merged, and Delta needs type widening for it.',
    safeWay:
      'Set `targets`, so that the check knows your table format. Where it then breaks, run the migration that `--format sql` prints.',
  },
  'type-widened-lossy': {
    example: retyped('total', 'type: integer', 'type: number'),
    effect: 'A `LongType` becomes a `DoubleType`, which rounds integers past 2^53.',
    safeWay:
      'Count the stored values that would change, with the query in the report. If there are some, put the new form in a new field.',
  },
  'type-changed': {
    example: retyped('paid', 'type: string', 'type: boolean'),
    effect: 'Stored values of the old type read as NULL, and queries that were written for it fail or compare wrongly.',
    safeWay: NEW_FIELD,
  },
  'became-fallback': {
    example: retyped('shipping', CITY, `anyOf: [{${CITY}}, {type: string}]`),
    effect:
      'No Spark type holds both an object and a string, so the column becomes JSON text. `SELECT shipping.city` stops compiling.',
    safeWay: 'Leave the field as it is, and put the other shape in a new field, such as `shipping_note`.',
  },
  'left-fallback': {
    example: retyped('shipping', 'type: object', CITY),
    effect: "The column held JSON text and becomes a struct. `get_json_object(shipping, '$.city')` stops compiling.",
    safeWay:
      'Put the typed form in a new field. If your pipeline reads pins, `x-spark-type: string` keeps the text and lets you describe it.',
  },
  'fallback-shape-changed': {
    example: retyped(
      'shipping',
      `anyOf: [{${CITY}}, {type: string}]`,
      'anyOf: [{type: object, properties: {town: {type: string}}}, {type: string}]',
    ),
    effect:
      "The column stays JSON text, so nothing fails. But `get_json_object(shipping, '$.city')` gives NULL for new rows.",
    safeWay: 'Write both keys until the queries have moved to the new one.',
  },
  'hint-ignored': {
    example: retyped('total', 'type: integer, format: int64', 'type: integer, format: int32'),
    effect: 'This mapping gives a `LongType` for both. A converter that reads `format` narrows the column.',
    safeWay:
      'If your pipeline reads the keyword, say so, as with `formats: {int32: int}`. The check then judges the real change.',
  },
  'pin-mismatch': {
    example: retyped('total', 'type: integer, x-spark-type: bigint', 'type: string, x-spark-type: bigint'),
    effect: 'The pin keeps the column a `LongType`, and the strings in new rows read as NULL.',
    safeWay: 'Allow only values that the pinned type holds, and put the new form in a new field.',
  },
  'field-removed': {
    example: properties('-fax: {type: string}'),
    effect: 'Every query that names the column stops compiling. Its stored values stay in the table.',
    safeWay:
      'Mark the field `deprecated: true` with an `x-sunset` date, move its readers, and remove it from that day.',
  },
  'field-renamed': {
    example: properties('-userId: {type: string}', '+user_id: {type: string}'),
    effect: 'Queries on the old name stop compiling. Stored JSON has the old key, so the new column reads NULL there.',
    safeWay: `${NEW_FIELD} To rename in one step, add \`x-renamed-from\` and run the migration.`,
  },
  'field-added': {
    example: properties('+coupon: {type: string}'),
    effect:
      'The column is NULL in stored rows. Only a write that goes by position, such as `INSERT … SELECT *`, notices.',
    safeWay: AS_IT_IS,
  },
  'required-field-added': {
    example: `${properties('+currency: {type: string}')}\n+required: [currency]`,
    effect:
      'The column is NOT NULL, and stored rows lack it. A JSON read gives NULL, but `createDataFrame` and a new NOT NULL table refuse those rows.',
    safeWay:
      'Leave the field out of `required`. If all columns of your tables are nullable anyway, set `nullable: all`.',
  },
  'nullability-tightened': {
    example: `${properties()}\n+required: [id]`,
    effect: 'The column becomes NOT NULL, and stored rows may hold NULL there.',
    safeWay:
      'Leave the field optional, or fill the stored NULLs and then accept the change. If all columns of your tables are nullable anyway, set `nullable: all`.',
  },
  'nullability-relaxed': {
    example: `${properties()}\n-required: [id]`,
    effect: 'Queries can meet a NULL that they did not expect, and a NOT NULL column refuses the new rows.',
    safeWay:
      'Drop the NOT NULL of the table, with the statement in the report, before the producer leaves the field out.',
  },
  'fields-reordered': {
    example: properties('-city: {type: string}', ' zip: {type: string}', '+city: {type: string}'),
    effect: 'Only code that reads or writes columns by position notices.',
    safeWay: AS_IT_IS,
  },
  'field-deprecated': {
    example: retyped('fax', 'type: string', 'type: string, deprecated: true, x-sunset: "2099-01-01"'),
    effect:
      'Nothing changes yet. The comment names the queries that use the field, and the changelog lists it as deprecated.',
    safeWay: 'This is the safe way to remove a field. Move its readers before the sunset.',
  },
  'sunset-too-soon': {
    example: retyped('fax', 'type: string', 'type: string, deprecated: true, x-sunset: "2020-01-01"'),
    effect: 'The next pull request could remove the field before the people who query it have had time to move.',
    safeWay: 'Choose a day that is at least `sunset-days` after the day on which the change is merged.',
  },
  'schema-added': {
    example: wholeFile('+', 'order.schema.yaml'),
    effect: 'No stored row and no query depends on it yet.',
    safeWay: AS_IT_IS,
  },
  'schema-renamed': {
    example: `${wholeFile('-', 'order.schema.yaml')}\n${wholeFile('+', 'sales/order.schema.yaml')}`,
    effect: 'The columns stay. A job that loads the schema by its path needs the new one.',
    safeWay: 'Move the file without editing it, and correct its key in `tables`.',
  },
  'schema-removed': {
    example: wholeFile('-', 'order.schema.yaml'),
    effect: 'Jobs that read stored events with this schema stop working.',
    safeWay: 'Put `deprecated: true` and an `x-sunset` date at the top of the schema, and remove it from that day.',
  },
  'schema-deprecated': {
    example: `${properties()}\n+deprecated: true\n+x-sunset: "2099-01-01"`,
    effect:
      'Nothing changes yet. The comment names the queries that use the table, and the changelog lists it as deprecated.',
    safeWay: 'This is the safe way to remove a schema. Move its readers before the sunset.',
  },
  'ref-broken': {
    example: `${retyped('shipping', '$ref: "#/$defs/address"', '$ref: "#/$defs/adress"')}\n $defs:\n   address: {${CITY}}`,
    effect: 'A converter fails on the schema, or loses the columns behind the `$ref`.',
    safeWay: 'Correct the `$ref`. When you move a definition, change its `$ref`s in the same commit.',
  },
  'duplicate-column': {
    example: properties('+ID: {type: string}'),
    effect: 'Spark ignores case in names, so it refuses to read with this schema at all.',
    safeWay: 'Choose a name that differs by more than case.',
  },
  'integer-overflow': {
    example: retyped('hash', 'type: integer, minimum: 0', 'type: integer, minimum: 0, maximum: 18446744073709551615'),
    effect: 'The column stays a `LongType`, and a value past 9223372036854775807 reads as NULL.',
    safeWay:
      'Send such values as strings in a new field. If your pipeline reads pins, a new field can have `x-spark-type: decimal(38,0)`.',
  },
  'tuple-unreadable': {
    example: properties('+pair: {type: array, prefixItems: [{type: string}, {type: boolean}], items: false}'),
    effect: "The tuple maps to a struct, and Spark's JSON reader gives NULL where it finds an array for a struct.",
    safeWay: 'Use an object with named properties, or set `tuples: array`.',
  },
  'ref-unresolved': {
    example: properties('+shipping: {$ref: "https://example.com/address"}'),
    effect: 'The check fetches nothing, so it cannot see these columns or any later change to them.',
    safeWay: 'Keep a copy in the repository, and name its folder under `refs`.',
  },
  'schema-invalid': {
    example: retyped('note', 'type: string', 'type: string, maxLength: many'),
    effect: 'The Spark types stay, but a validator may refuse the whole schema, and with it every event.',
    safeWay: 'Correct the keyword, or name the draft that you mean in `$schema`.',
  },
  'schema-unreadable': {
    example: properties(' {{ common fields', '+note: {type: string}'),
    effect: 'The file was not compared, so a break in it is not seen.',
    safeWay: 'Commit the schemas that the template gives, and add the template to `exclude`.',
  },
  'column-name-refused': {
    example: onTarget('delta', properties('+unit price: {type: number}')),
    effect: 'Every write to the table fails.',
    safeWay: 'Name the field with letters, digits and underscores.',
  },
  'type-unsupported': {
    example: onTarget('monetdb', properties(`+shipping: {${CITY}}`)),
    effect: 'The table cannot have this column, so every write fails.',
    safeWay: 'Use a type that the table stores, such as one flat field for each value.',
  },
  'long-minimum-reserved': {
    example: onTarget('monetdb', retyped('offset', 'type: integer', 'type: integer, minimum: -9223372036854775808')),
    effect: 'MonetDB keeps that one value for NULL, and cannot store a row that has it.',
    safeWay: 'Raise the `minimum` by one.',
  },
};
