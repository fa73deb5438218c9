import { type Column, lastStep } from '../changes/change.js';
import { ddlOf } from '../changes/column-types.js';
import type { Site } from '../changes/hazards.js';
import { isAtom } from '../mapping/graph.js';
import { type AtomicType, INTEGER_KINDS, isIntegerKind } from '../spark/types.js';
import { isInsideCollection, TABLE } from '../sql/expressions.js';
import { dropNotNull, needsCopy, renameColumn } from './statements.js';
import { atomsOf, type Lacks, lacking, type Refusal, type Table, type Verdict, wholeDigits } from './target.js';

export const REFUSED_IN_NAMES = /[ \t\n,;{}()=]/;

export const DELTA_PROPERTIES = {
  columnMapping: "'delta.columnMapping.mode' = 'name'",
  typeWidening: "'delta.enableTypeWidening' = 'true'",
  timestampNtz: "'delta.feature.timestampNtz' = 'supported'",
  variant: "'delta.feature.variantType' = 'supported'",
} as const;

const setProperty = (property: string): string => `ALTER TABLE ${TABLE} SET TBLPROPERTIES (${property})`;
const COLUMN_MAPPING = setProperty(DELTA_PROPERTIES.columnMapping);
const TYPE_WIDENING = setProperty(DELTA_PROPERTIES.typeWidening);

const CASTS_INSTEAD =
  '`save()` with `mergeSchema` takes the wider type. `saveAsTable` casts to the old one instead, and fails on a value that does not fit.';

function mergesWithoutWidening(from: AtomicType, to: AtomicType): boolean {
  return [from, to].every(({ kind }) => kind === 'byte' || kind === 'short' || kind === 'integer');
}

export function widens(from: AtomicType, to: AtomicType): boolean {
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
function featureFor(column: Column): Verdict | undefined {
  if (!/(^|[<:,])timestamp_ntz($|[>,])/.test(ddlOf(column, 'after') ?? '')) return undefined;
  const sql = setProperty(DELTA_PROPERTIES.timestampNtz);
  return {
    level: 'warning',
    objection: 'A Delta table needs a feature for `TimestampNTZType` first.',
    text: 'Turn the feature on:',
    sql,
  };
}

function retype(column: Column, hasWidening: boolean): Verdict | undefined {
  const atoms = atomsOf(column);
  if (isAtom(column.before, 'void')) return featureFor(column);
  if (atoms && mergesWithoutWidening(...atoms)) return hasWidening ? undefined : { level: 'safe', text: CASTS_INSTEAD };
  if (!atoms || !widens(...atoms)) return needsCopy('Delta cannot change the column to that type.');
  if (hasWidening) return featureFor(column);
  const text =
    'With type widening, which raises the protocol that readers need, Delta takes the new type; the target is then `delta-widening`:';
  return { level: 'breaking', objection: 'A Delta table refuses the new type.', text, sql: TYPE_WIDENING };
}

export const deltaLacks: Lacks = (kind, isField) => {
  if (kind === 'void' && !isField) return '`NullType` in an array or a map';
  if (kind === 'interval') return 'an interval';
  return kind === 'empty' ? 'a struct without fields' : undefined;
};

function refusals(site: Site): readonly Refusal[] {
  const { name, node } = site.slot;
  const ofType = lacking(site, deltaLacks);
  const isRefused = site.step === 'field' && REFUSED_IN_NAMES.test(name);
  return isRefused ? [{ kind: 'column-name-refused', subject: name, node }, ...ofType] : ofType;
}

function delta(name: Table['name'], hasWidening: boolean): Table {
  return {
    name,
    retype: (column) => retype(column, hasWidening),
    add: featureFor,
    allowNull(column) {
      // Delta has no NOT NULL inside arrays and maps, so there is none to drop.
      if (lastStep(column).kind !== 'field' || isInsideCollection(column)) return undefined;
      const sql = dropNotNull(column);
      return {
        level: 'warning',
        text: 'Delta keeps NOT NULL, and refuses rows without a value until you drop it:',
        sql,
      };
    },
    rename(column, newName) {
      const statement = renameColumn(column, newName);
      const text = 'To keep the stored values under the new name, turn on column mapping and rename:';
      return statement ? { level: 'breaking', text, sql: `${COLUMN_MAPPING};\n${statement}` } : undefined;
    },
    onRequired: 'An existing Delta table takes appends as before, and a new NOT NULL one refuses those rows.',
    refusals,
    nameRemedy: {
      text: 'With column mapping, which raises the protocol that readers need, Delta takes the name:',
      sql: COLUMN_MAPPING,
    },
  };
}

export const DELTA = delta('delta', false);
export const DELTA_WIDENING = delta('delta-widening', true);
