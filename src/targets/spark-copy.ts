import type { Partition } from '../mapping/snapshots/snapshot.js';
import { fieldDdl, simpleString, sqlString } from '../mapping/spark/print-ddl.js';
import type { SparkType } from '../mapping/spark/types.js';
import { childrenOf, columnsOf, isAtomic, typeAt } from '../mapping/spark/types.js';
import { groupBy, NONE, present } from '../support/collections.js';
import { code } from '../support/wording.js';
import { NEEDS_SPARK_4 } from './spark-alter.js';
import { typePieces } from './spark-checks.js';
import type { SparkFormat } from './spark-format.js';
import type { MigratedField, Risk } from './sql/conversion.js';
import { convertFields } from './sql/conversion.js';
import { dotted, identifier, pathName } from './sql/expressions.js';
import type { MigrationCheck, Steps, TableChange } from './target.js';

// With an alias, no column can be taken for the table or for a function.
const ROW = 't';
const RISKS: Readonly<Record<Risk['kind'], (column: string) => string>> = {
  misfit: (column) => `Rows in which ${column} has a value that its new type cannot hold. The copy needs 0.`,
  null: (column) => `Rows in which ${column} is NULL. The copy needs 0, or else leave out that NOT NULL.`,
};
const SNAPSHOT_CURE =
  'Save its schema as a snapshot, in the folder that `snapshots` in the config file names, and print the script again';

const REPEATED_HOUR = sqlString('A partition would move by an hour. Set the time zone of the session to UTC.');

/** A partition is named by its local time, which does not tell the two passes of that hour apart. */
export function isInRepeatedHour(timestamp: string): string {
  return `timestamp(string(${timestamp})) <> ${timestamp}`;
}

export function checkOf({ kind, path }: Omit<Risk, 'condition'>, sql: string): MigrationCheck {
  return { text: RISKS[kind](pathName(path)), mustBeZero: true, sql };
}

export function copyNotes(copyName: string, { snapshot }: TableChange): string[] {
  const unknown = `${snapshot?.partitions ? 'Location' : 'Partitioning, location'}, ${snapshot?.clustering ? '' : 'clustering, '}bucketing, table properties, collations, lengths, defaults, generated values, constraints and grants`;
  return [
    `Stop the writers first. The old table stays as it is: when the copy is checked, point readers and writers at ${copyName}.`,
    `${unknown} are not copied. Add yours to the new table.`,
    `The first statement stops the script if the table has other columns than the copy expects. ${SNAPSHOT_CURE}.`,
  ];
}

export function copyOnSpark(change: TableChange, format: SparkFormat, copyName: string): Steps {
  const { table, before, after } = change;
  const { members, risks } = convertFields({ sql: ROW, type: before, path: [], depth: 0 }, after);
  const countOf = (some: readonly Pick<Risk, 'condition'>[], count = 'count(*)'): string =>
    `SELECT ${count} FROM ${table} AS ${ROW} WHERE ${some.map(({ condition }) => condition).join('\n   OR ')}`;
  const checks = [...groupBy(risks, ({ kind, path }) => JSON.stringify([kind, path])).values()].map((alike) =>
    checkOf(alike[0] as Risk, countOf(alike)),
  );
  const properties = format.properties(after);
  const columns = after.fields.map((field) => `  ${fieldDdl(field, ' ', identifier)}`);
  const selected = after.fields.map(({ name }, index) =>
    members[index] === `${ROW}.${identifier(name)}`
      ? `  ${members[index]}`
      : `  ${members[index]} AS ${identifier(name)}`,
  );
  const { layout, lost, zoned } = layoutOf(change, format);
  const clauses = [...layout, ...(properties.length > 0 ? [`TBLPROPERTIES (${properties.join(', ')})`] : [])];
  const statements = [
    columnGuard(change),
    ...(risks.length > 0
      ? [
          countOf(
            risks,
            "assert_true(count(*) = 0, 'Some rows do not fit the new table. The checks above count them.')",
          ),
        ]
      : []),
    ...after.fields.flatMap(({ name }, index) =>
      zoned.includes(name)
        ? countOf(
            [{ condition: isInRepeatedHour(members[index] as string) }],
            `assert_true(count(*) = 0, ${REPEATED_HOUR})`,
          )
        : [],
    ),
    [`CREATE TABLE ${copyName} (\n${columns.join(',\n')}\n) USING ${format.using}`, ...clauses].join('\n'),
    `INSERT INTO ${copyName} BY NAME\nSELECT\n${selected.join(',\n')}\nFROM ${table} AS ${ROW}`,
  ];
  const hasVariant = [...columnsOf(before), ...columnsOf(after)].some(({ type }) => type.kind === 'variant');
  const usesZone = statements.some((statement) => /AS (TIMESTAMP|DATE)|date_format/.test(statement));
  const zone = usesZone ? ['Dates and timestamps are converted in the time zone of the session.'] : [];
  return {
    notes: [...copyNotes(copyName, change), ...lost, ...zone, ...(hasVariant ? [NEEDS_SPARK_4] : [])],
    checks,
    statements,
  };
}

/** Fails unless the table has just the expected names and types, in any order. It reads no row. */
function columnGuard({ table, before }: TableChange): string {
  const pieces = (text: string): string => typePieces(text, before);
  const found = pieces("regexp_replace(typeof(first(struct(*))), ' collate [A-Za-z0-9_.]+', '')");
  const message = `concat('The copy would lose or misread columns. The table has [', array_join(array_except(has, expected), ', '), '] and lacks [', array_join(array_except(expected, has), ', '), ${sqlString(`]. ${SNAPSHOT_CURE.replaceAll('`', '')}.`)})`;
  return `SELECT assert_true(has = expected, ${message})\nFROM (SELECT ${found} AS has,\n  ${pieces(sqlString(simpleString(before, (name) => name)))} AS expected\n  FROM (SELECT * FROM ${table} LIMIT 0))`;
}

/** The partitioning and clustering of the snapshot, and a note for each part that the copy cannot have. */
function layoutOf(
  { snapshot, before, after }: TableChange,
  { using }: SparkFormat,
): { layout: string[]; lost: string[]; zoned: string[] } {
  const renamed = (path: readonly string[], type: SparkType | undefined = after): string[] => {
    const [name, ...rest] = path;
    if (name === undefined) return [];
    const field = (type ? childrenOf(type) : NONE).find(
      (each: MigratedField) => (each.formerName ?? each.name).toLowerCase() === name.toLowerCase(),
    );
    return [field?.name ?? name, ...renamed(rest, field?.type)];
  };
  const spelt = ({ column, transform, size }: Partition): string =>
    transform === undefined
      ? dotted(renamed(column))
      : `${identifier(transform)}(${present([size, dotted(renamed(column))]).join(', ')})`;
  const stillFits = ({ column, transform }: Partition): boolean => {
    const [old, next] = [typeAt(before, column), typeAt(after, renamed(column))];
    return (
      next !== undefined &&
      isAtomic(next) &&
      // Only Iceberg keeps the bytes of a partition's value, and the others keep text.
      (using === 'iceberg' || next.kind !== 'binary' || old?.kind === 'binary') &&
      (transform === undefined || (using === 'iceberg' && old?.kind === next.kind))
    );
  };
  const partitions = (snapshot?.partitions ?? NONE).filter(stillFits).map(spelt);
  const clusters = (using === 'delta' && snapshot?.clustering?.map((column) => ({ column }))) || NONE;
  // Delta clusters only by what it keeps the least and the greatest value of.
  const stillClusters = (each: Partition): boolean =>
    stillFits(each) && !['boolean', 'binary', 'variant'].includes(typeAt(after, renamed(each.column))?.kind ?? '');
  const clustering = clusters.filter(stillClusters).map(spelt);
  const lost = (parts: readonly Partition[], fits: (each: Partition) => boolean, verb: string): string[] =>
    parts
      .filter((each) => !fits(each))
      .map((each) => `The copy cannot be ${verb} by ${code(spelt(each))}, as the table is.`);
  const zoned = (using === 'iceberg' ? NONE : (snapshot?.partitions ?? NONE))
    .filter(stillFits)
    .flatMap(({ column }) => (typeAt(after, renamed(column))?.kind === 'timestamp' ? renamed(column) : []));
  return {
    zoned,
    layout: [
      ...(partitions.length > 0 ? [`PARTITIONED BY (${partitions.join(', ')})`] : []),
      ...(clustering.length > 0 ? [`CLUSTER BY (${clustering.join(', ')})`] : []),
    ],
    lost: [
      ...lost(snapshot?.partitions ?? NONE, stillFits, 'partitioned'),
      ...lost(clusters, stillClusters, 'clustered'),
    ],
  };
}
