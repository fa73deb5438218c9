import { lastStep } from '../diff/change.js';
import { ddlOf } from '../diff/column-types.js';
import type { ColumnSide } from '../diff/hazards.js';
import type { Operation } from '../diff/operations.js';
import { isAtom } from '../mapping/graph.js';
import type { Snapshot } from '../mapping/snapshots/snapshot.js';
import { sqlString } from '../mapping/spark/print-ddl.js';
import type { SparkType } from '../mapping/spark/types.js';
import { type AtomicType, columnsOf, fieldAt, INTEGER_KINDS, isIntegerKind } from '../mapping/spark/types.js';
import { NONE } from '../support/collections.js';
import { code } from '../support/wording.js';
import { dropNotNull, needsCopy, renameColumn } from './spark-alter.js';
import { storedPlaceOf } from './spark-checks.js';
import type { SparkFormat } from './spark-format.js';
import { copyUnlessWidened, sparkMigrations, sparkStorage } from './spark-format.js';
import type { StoredColumn } from './sql/expressions.js';
import { dotted, isInsideCollection, pathName } from './sql/expressions.js';
import type { Refusal, Storage, TableChange, TableEffect, Target } from './target.js';
import { followsByItself } from './target.js';
import type { Lacks } from './types.js';
import { atomsOf, lacking, wholeDigits } from './types.js';

const REFUSED_IN_NAMES = /[ \t\n,;{}()=]/;

const DELTA_PROPERTIES = {
  columnMapping: "'delta.columnMapping.mode' = 'name'",
  typeWidening: "'delta.enableTypeWidening' = 'true'",
  timestampNtz: "'delta.feature.timestampNtz' = 'supported'",
  variant: "'delta.feature.variantType' = 'supported'",
} as const;

const setProperty = (table: string, property: string): string => `ALTER TABLE ${table} SET TBLPROPERTIES (${property})`;
const STOPS_STREAMS =
  'A rename stops each streaming reader of the table, whichever columns it reads, until it has a `schemaTrackingLocation`.';

const CASTS_INSTEAD =
  '`save()` with `mergeSchema` takes the wider type. `saveAsTable` casts to the old one instead, and fails on a value that does not fit.';

function mergesWithoutWidening(from: AtomicType, to: AtomicType): boolean {
  return [from, to].every(({ kind }) => kind === 'byte' || kind === 'short' || kind === 'integer');
}

function widens(from: AtomicType, to: AtomicType): boolean {
  if (from.kind === 'float') return to.kind === 'double';
  if (from.kind === 'date') return to.kind === 'timestamp_ntz';
  if (from.kind === 'decimal')
    return to.kind === 'decimal' && to.scale >= from.scale && wholeDigits(to) >= wholeDigits(from);
  if (!isIntegerKind(from.kind)) return false;
  if (to.kind === 'decimal') return wholeDigits(to) >= (from.kind === 'long' ? 20 : 10);
  if (to.kind === 'double') return from.kind !== 'long';
  return isIntegerKind(to.kind) && INTEGER_KINDS.indexOf(to.kind) > INTEGER_KINDS.indexOf(from.kind);
}

/** Delta turns this feature on for a new table, but not for a new column of an old one. */
function featureFor(column: StoredColumn): TableEffect | undefined {
  if (!/(^|[<:,])timestamp_ntz($|[>,])/.test(ddlOf(column, 'after') ?? '')) return undefined;
  const sql = setProperty(column.table, DELTA_PROPERTIES.timestampNtz);
  return {
    level: 'warning',
    objection: 'A Delta table needs a feature for `TimestampNTZType` first.',
    text: 'Turn the feature on:',
    sql,
  };
}

function retype(column: StoredColumn, hasWidening: boolean): TableEffect | undefined {
  const atoms = atomsOf(column);
  if (isAtom(column.before, 'void')) return featureFor(column);
  if (atoms && mergesWithoutWidening(...atoms)) return hasWidening ? undefined : { level: 'safe', text: CASTS_INSTEAD };
  if (!atoms || !widens(...atoms)) return needsCopy('Delta cannot change the column to that type.');
  if (hasWidening) return featureFor(column);
  const text =
    'With type widening, which raises the protocol that readers need, Delta takes the new type; the target is then `delta-widening`:';
  return {
    level: 'breaking',
    objection: 'A Delta table refuses the new type.',
    text,
    sql: setProperty(column.table, DELTA_PROPERTIES.typeWidening),
  };
}

const deltaLacks: Lacks = (kind, isField) => {
  if (kind === 'void' && !isField) return '`NullType` in an array or a map';
  if (kind === 'interval') return 'an interval';
  return kind === 'empty' ? 'a struct without fields' : undefined;
};

function refusals(site: ColumnSide): readonly Refusal[] {
  const { name, node } = site.slot;
  const ofType = lacking(site, deltaLacks);
  const isRefused = site.step === 'field' && REFUSED_IN_NAMES.test(name);
  return isRefused ? [{ kind: 'column-name-refused', subject: name, node }, ...ofType] : ofType;
}

function allowNull(column: StoredColumn): TableEffect | undefined {
  // Delta has no NOT NULL inside arrays and maps, so there is none to drop.
  if (lastStep(column).kind !== 'field' || isInsideCollection(column)) return undefined;
  return {
    level: 'warning',
    text: 'Delta keeps NOT NULL, and refuses rows without a value until you drop it:',
    sql: dropNotNull(column),
  };
}

function rename(column: StoredColumn, newName: string): TableEffect | undefined {
  const statement = renameColumn(column, newName);
  const text = `${STOPS_STREAMS} To keep the stored values under the new name, turn on column mapping and rename:`;
  return statement
    ? { level: 'breaking', text, sql: `${setProperty(column.table, DELTA_PROPERTIES.columnMapping)};\n${statement}` }
    : undefined;
}

function needsMapping(type: SparkType): boolean {
  return [...columnsOf(type)].some(({ field }) => field && REFUSED_IN_NAMES.test(field.name));
}

/** A new table gets the features for its types by itself, and an old one does not. */
function preparation(change: TableChange): ReturnType<SparkFormat['preparation']> {
  const { before, after, operations, snapshot } = change;
  const has = (root: SparkType, kind: string): boolean => [...columnsOf(root)].some(({ type }) => type.kind === kind);
  const isNew = (kind: string): boolean => has(after, kind) && !has(before, kind);
  const does = (kind: Operation['kind']): boolean => operations.some((operation) => operation.kind === kind);
  const properties = [
    // Were it off, the script would stop half way.
    ...(does('retype') && operations.length > 1 ? [DELTA_PROPERTIES.typeWidening] : []),
    ...((does('rename') || needsMapping(after)) && !needsMapping(before) ? [DELTA_PROPERTIES.columnMapping] : []),
    ...(isNew('timestamp_ntz') ? [DELTA_PROPERTIES.timestampNtz] : []),
    ...(isNew('variant') ? [DELTA_PROPERTIES.variant] : []),
  ].filter((property) => !isOn(property, snapshot));
  const notes = [
    ...(properties.length > 0 ? ['`SET TBLPROPERTIES` raises the Delta protocol that readers and writers need.'] : []),
    ...(does('rename') ? [STOPS_STREAMS] : []),
  ];
  const needsSpark4 = operations.some(
    (operation) =>
      operation.kind === 'retype' && !mergesWithoutWidening(operation.from as AtomicType, operation.to as AtomicType),
  );
  // A constraint, a generated column, a partitioning or `delta.appendOnly` may be in the way, and SQL cannot ask for them.
  // Nor can it ask which names the table's features reserve, but those start with an underscore.
  const isRehearsed =
    properties.length > 0 ||
    operations.some(({ kind, path }) => kind === 'add' && path[0]?.startsWith('_')) ||
    operations.some(
      (each) => each.kind === 'rename' || each.kind === 'retype' || ('fillFrom' in each && each.fillFrom !== undefined),
    );
  const proofsOn = (clone: string): string[] => sameFloats(change, clone);
  return { properties, notes, isRehearsed, proofsOn, needsSpark4: needsSpark4 || isNew('variant') };
}

/** Delta keeps a partition's value as text, and the text of a float means another number as a double. */
function sameFloats({ table, after, operations, snapshot }: TableChange, clone: string): string[] {
  return operations.flatMap((operation) => {
    if (operation.kind !== 'retype' || operation.from.kind !== 'float' || operation.path.length > 1) return [];
    const stored = storedPlaceOf(after, operation.path);
    if (snapshot?.partitions?.every(({ column }) => column[0]?.toLowerCase() !== stored.path[0]?.toLowerCase()))
      return [];
    const failure = sqlString('Widening would change the values of a partition column. Copy the table instead.');
    return `SELECT assert_true(count(*) = 0, ${failure})\nFROM (SELECT t.${dotted(operation.path)} FROM ${clone} AS t EXCEPT SELECT double(${stored.sql}) FROM ${table} AS t)`;
  });
}

function isOn(property: string, snapshot: Snapshot | undefined): boolean {
  const [, key = '', , value] = property.split("'");
  const current = snapshot?.properties?.get(key);
  return current === value || (property === DELTA_PROPERTIES.columnMapping && current === 'id');
}

/** Delta neither renames nor retypes a column that an expression of the table depends on. */
function obstacleTo({ operations, snapshot, after }: TableChange): string | undefined {
  const constraints = [...(snapshot?.properties ?? NONE)].filter(([key]) => key.startsWith('delta.constraints.'));
  const expressions = [
    ...constraints.map(([key, text]) => ({
      text,
      owner: `the constraint ${code(key.slice('delta.constraints.'.length))}`,
    })),
    ...(snapshot?.generations ?? NONE).map((text) => ({ text, owner: 'a generated column' })),
  ];
  for (const operation of operations) {
    if (operation.kind !== 'rename' && operation.kind !== 'retype') continue;
    const path =
      operation.kind === 'rename'
        ? [...storedPlaceOf(after, operation.path.slice(0, -1)).path, operation.path.at(-1) as string]
        : storedPlaceOf(after, operation.path).path;
    const namesIn = (text: string): string[] =>
      text
        .toLowerCase()
        .replace(/'[^']*'|`/g, '')
        .replace(/\s*\.\s*/g, '.')
        .match(/[\w.]+\b(?!\s*\()/g) ?? [];
    const user = expressions.find(({ text }) =>
      namesIn(text).some((name) => `${name}.`.startsWith(`${path.join('.').toLowerCase()}.`)),
    );
    if (user)
      return `${user.owner} depends on ${pathName(path)}, and Delta then refuses to change that column. Take the dependency away, and save the snapshot again`;
  }
  return undefined;
}

/** Delta keeps the old text of such a column's type, and reads and writes its fields by their old positions. */
function isBesideLength({ kind, path }: Operation, { after, snapshot }: TableChange): boolean {
  if (!snapshot || path.length === 1 || kind === 'comment' || kind === 'relax') return false;
  return fieldAt(snapshot.type, storedPlaceOf(after, path.slice(0, 1)).path)?.hasLength === true;
}

function delta(name: Target['name'], hasWidening: boolean): Target {
  const format: SparkFormat = {
    using: 'delta',
    // Delta refuses NOT NULL in arrays and maps, and under a nullable struct it refuses rows in which that struct is NULL.
    notNull: 'unnested',
    placesFields: true,
    skipsUpdates: 'skipChangeCommits',
    lacks: deltaLacks,
    stored: (type) => type,
    properties: (type) => [
      ...(hasWidening ? [DELTA_PROPERTIES.typeWidening] : []),
      ...(needsMapping(type) ? [DELTA_PROPERTIES.columnMapping] : []),
    ],
    whyCopyIsNeeded(operation, change) {
      if (isBesideLength(operation, change))
        return 'is in a column with a `char` or `varchar`, which Delta misreads once its fields change';
      const [plain, widening] = [copyUnlessWidened(() => false)(operation), copyUnlessWidened(widens)(operation)];
      if (hasWidening || plain === widening) return widening;
      return `${plain}. With ${code('delta.enableTypeWidening')} on the table, and the target ${code('delta-widening')}, it can`;
    },
    preparation,
    obstacleTo,
    dropping: (statement) =>
      `Writers that go by position need it dropped. That takes column mapping, rewrites no file, and stops streaming readers: ${statement}`,
  };
  const nameRemedy: Storage['nameRemedy'] = (table) => ({
    text: 'With column mapping, which raises the protocol that readers need, Delta takes the name:',
    sql: setProperty(table, DELTA_PROPERTIES.columnMapping),
  });
  return {
    name,
    writes: {
      retype: (column) => retype(column, hasWidening),
      add: featureFor,
      allowNull,
      removeRequired: allowNull,
      rename,
      reorder: followsByItself,
      onRequired: 'An existing Delta table takes appends as before, and a new NOT NULL one refuses those rows.',
    },
    storage: { ...sparkStorage(format), refusals, nameRemedy },
    migrations: sparkMigrations(format),
  };
}

export const DELTA = delta('delta', false);
export const DELTA_WIDENING = delta('delta-widening', true);
