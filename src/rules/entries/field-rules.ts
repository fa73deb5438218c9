import { type Change, lastStep } from '../../diff/change.js';
import { isField, named, propertyOf } from '../../diff/column-types.js';
import { sunsetAbove, takesAway } from '../../diff/deprecation.js';
import { declaredFormerKey } from '../../diff/match-fields.js';
import type { Slot } from '../../mapping/graph.js';
import { keyOf, slotsOf } from '../../mapping/graph.js';
import { unique } from '../../support/collections.js';
import { code } from '../../support/wording.js';
import { keepsColumns } from '../../targets/index.js';
import type { StoredColumn } from '../../targets/sql/expressions.js';
import { isSpellable, selectEach } from '../../targets/sql/expressions.js';
import { type Edit, nullabilityEdits } from '../edits.js';
import { countLacking, countNulls, countPresent, sqlAdvice } from '../sql-advice.js';
import { retirementAdvice, sunsetSentence } from './deprecation-rules.js';
import { AS_IT_IS, edit, NEW_FIELD, propertyDiff, type RuleContext, type Rules } from './rule.js';

const ON_SPARK =
  'A JSON read does not fail, and gives NULL. `createDataFrame` refuses those rows, and `DataFrame.to` refuses even valid rows that were read as JSON.';

function whoEnforces({ tables }: RuleContext): string {
  return [ON_SPARK, ...unique(tables.map(({ writes }) => writes.onRequired))].join(' ');
}

function removalSentence({ tables }: RuleContext): string {
  if (keepsColumns(tables))
    return 'The field is removed. Its column stays in the table, so queries that name it still run, and silently get NULL for new rows.';
  const kept = tables.length > 0 ? ' A table that keeps the column gives them NULL for new rows instead.' : '';
  return `The column is removed, so queries that name it stop compiling.${kept}`;
}

function propertyAdded(change: Change): Edit[] {
  return [{ after: lastStep(change).after?.node, text: `${propertyOf(change)} added` }];
}

function propertyRemoved(change: Change): Edit[] {
  return [{ before: lastStep(change).before?.node, text: `${propertyOf(change)} removed` }];
}

function formerNameSentence(change: Change): string {
  const key = declaredFormerKey(lastStep(change).after as Slot);
  if (key === undefined) return '';
  const parent = change.path.at(-2)?.before?.type;
  return parent && slotsOf(parent).some((slot) => keyOf(slot) === key)
    ? ` A migration fills it from ${code(key)}.`
    : ` Its \`x-renamed-from\` moves no values, because the old schema has no ${code(key)}.`;
}

function subject(change: Change): string {
  return { root: 'It', field: 'It', element: 'An element', value: 'A map value' }[lastStep(change).kind];
}

function underNewName(change: StoredColumn): StoredColumn {
  const path = change.path.map((step) => (step.kind === 'field' ? { ...step, name: (step.after as Slot).name } : step));
  return { ...change, path };
}

type FieldRule =
  | 'field-removed'
  | 'field-renamed'
  | 'field-added'
  | 'required-field-added'
  | 'nullability-tightened'
  | 'nullability-relaxed'
  | 'fields-reordered';

export const FIELD_RULES: Rules<FieldRule> = {
  'field-removed': {
    kind: 'removal',
    level: 'breaking',
    brief: 'is removed',
    when: 'A field is gone.',
    message: (change, context) => `${removalSentence(context)}${sunsetSentence(change, context)}`,
    suspects: propertyRemoved,
    advice: (change, context) => [retirementAdvice(change, propertyOf(change), context), ...countPresent(change)],
    onTable: (change, table) =>
      (lastStep(change).before as Slot).nullable ? undefined : table.writes.removeRequired(change),
    example: propertyDiff('-fax: {type: string}'),
    effect:
      'A query that names the column stops compiling where files are read with the new schema. A Delta or Iceberg table keeps the column, so there the query runs and gets NULL for new rows.',
    safeWay:
      'Mark the field `deprecated: true` with an `x-sunset` date, move its readers, and remove it on or after that day.',
  },
  'field-renamed': {
    kind: 'rename',
    level: 'breaking',
    brief: 'is renamed',
    when: 'A removal and an addition that are one: `x-renamed-from` says so, or the names differ only in letter case or separators. Where only place and type are the same, it is told as a guess.',
    message: (change, context) =>
      change.isGuess
        ? `${removalSentence(context)} It may be renamed to ${code(change.newName)}, which is a guess from its place and type.${sunsetSentence(change, context)}`
        : `The column is renamed to ${code(change.newName)}. Stored JSON has the old key, so the new column reads NULL there.`,
    suspects: (change) => [
      {
        after: lastStep(change).after?.node,
        text: `${code(lastStep(change).name)} ${change.isGuess ? 'replaced by' : 'renamed to'} ${code(change.newName)}`,
      },
    ],
    advice: (change, context) => {
      const { name, before } = lastStep(change);
      const key = keyOf(before as Slot);
      const canKeepBoth = name.toLowerCase() !== change.newName.toLowerCase();
      return [
        takesAway(change) && sunsetAbove(change) !== undefined
          ? retirementAdvice(change, code(key), context)
          : edit(
              canKeepBoth
                ? `Put ${code(key)} back, and add the new name beside it as an optional property.`
                : `Spell ${code(key)} as it was.`,
            ),
        ...(change.isGuess
          ? [
              edit(
                `If it is the same field, add ${code(`"x-renamed-from": ${JSON.stringify(key)}`)} to it, so that a migration moves its values.`,
              ),
            ]
          : []),
        ...sqlAdvice(
          'query',
          `${change.isGuess ? 'If it is, ' : ''}${code(name)} in a query becomes:`,
          selectEach(underNewName(change), (value) => value),
        ),
        ...countPresent(change),
      ];
    },
    onTable(change, { writes }) {
      if (!isSpellable(change.newName)) return undefined;
      // A guess moves no values: the old column stays, and the new one is added.
      if (!change.isGuess) return writes.rename(change, change.newName);
      return lastStep(change).before?.nullable ? writes.add(underNewName(change)) : writes.removeRequired(change);
    },
    example: propertyDiff('-userId: {type: string}', '+user_id: {type: string}'),
    effect: 'Queries on the old name stop compiling. Stored JSON has the old key, so the new column reads NULL there.',
    safeWay: `${NEW_FIELD} To rename in one step, add \`x-renamed-from\` and run the migration.`,
  },
  'field-added': {
    kind: 'addition',
    level: 'safe',
    brief: 'is added',
    when: 'A nullable field is new. Its own children are not listed.',
    onTables: 'A warning on `monetdb`, which needs an `ALTER TABLE` first.',
    message: (change) =>
      `A nullable ${named(change, 'after')} column is added. It is NULL in stored rows.${formerNameSentence(change)}`,
    suspects: propertyAdded,
    onTable: (change, table) => table.writes.add(change),
    example: propertyDiff('+coupon: {type: string}'),
    effect:
      'The column is NULL in stored rows. Only a write that goes by position, such as `INSERT … SELECT *`, notices.',
    safeWay: AS_IT_IS,
  },
  'required-field-added': {
    kind: 'addition',
    level: 'breaking',
    brief: 'is new and required',
    when: 'A field that is not nullable is new, and stored rows lack it.',
    message: (_change, context) => `The new column is NOT NULL, and stored rows lack it. ${whoEnforces(context)}`,
    suspects: (change) => [{ after: lastStep(change).after?.node, text: `${propertyOf(change)} added as required` }],
    advice: (change) => [edit(`Leave ${propertyOf(change)} out of \`required\`.`), ...countLacking(change)],
    onTable: (change, table) => table.writes.add(change),
    example: `${propertyDiff('+currency: {type: string}')}\n+required: [currency]`,
    effect:
      'The column is NOT NULL, and stored rows lack it. A JSON read gives NULL, but `createDataFrame` and a new NOT NULL table refuse those rows.',
    safeWay:
      'Leave the field out of `required`. If all columns of your tables are nullable anyway, set `nullable: all`.',
  },
  'nullability-tightened': {
    kind: 'nullability',
    level: 'breaking',
    brief: 'can no longer be NULL',
    when: 'A field, an element or a map value can no longer be null.',
    message: (change, context) =>
      `${subject(change)} can no longer be NULL, and in stored rows it may be. ${whoEnforces(context)}`,
    suspects: nullabilityEdits,
    advice: (change) => [
      edit(
        isField(change) && !lastStep(change).before?.isRequired
          ? `Leave ${propertyOf(change)} out of \`required\`.`
          : `Allow \`"null"\` again for ${isField(change) ? '' : 'the values in '}${propertyOf(change)}.`,
      ),
      ...countNulls(change),
    ],
    example: `${propertyDiff()}\n+required: [id]`,
    effect: 'The column becomes NOT NULL, and stored rows may hold NULL there.',
    safeWay:
      'Leave the field optional, or fill the stored NULLs and then accept the change. If all columns of your tables are nullable anyway, set `nullable: all`.',
  },
  'nullability-relaxed': {
    kind: 'nullability',
    level: 'warning',
    brief: 'can now be NULL',
    when: 'A field, an element or a map value can now be null. It is breaking when a dbt `not_null` test is on the column, also under `nullable: all`.',
    onTables: 'Delta and MonetDB need an `ALTER TABLE` first.',
    message: (change) =>
      `${subject(change)} can now be NULL, which code and tables written for the old schema may not expect.`,
    suspects: nullabilityEdits,
    advice: (change) => [
      edit(
        isField(change)
          ? `If ${propertyOf(change)} is always there, keep it in \`required\` and allow no null.`
          : `If ${propertyOf(change)} holds no null, allow none.`,
      ),
    ],
    onTable: (change, table) => (change.isOnlyDeclared ? undefined : table.writes.allowNull(change)),
    example: `${propertyDiff()}\n-required: [id]`,
    effect: 'Queries can meet a NULL that they did not expect, and a NOT NULL column refuses the new rows.',
    safeWay:
      'Drop the NOT NULL of the table, with the statement in the report, before the producer leaves the field out.',
  },
  'fields-reordered': {
    kind: 'order',
    level: 'safe',
    brief: 'has its fields in a new order',
    when: 'The fields of one `properties` stand in a new order.',
    message: () => 'The fields are reordered. Only code that reads columns by position notices.',
    suspects: ({ moved }) => [{ after: moved, text: `${code(moved.key)} moved` }],
    onTable: (_change, table) => table.writes.reorder(),
    example: propertyDiff('-city: {type: string}', ' zip: {type: string}', '+city: {type: string}'),
    effect: 'Only code that reads or writes columns by position notices.',
    safeWay: AS_IT_IS,
  },
};
