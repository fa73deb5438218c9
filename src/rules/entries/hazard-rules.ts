import { type Change, type HazardKind, lastStep } from '../../diff/change.js';
import { propertyOf } from '../../diff/column-types.js';
import { keyOf, type Slot } from '../../mapping/graph.js';
import { code, listOf } from '../../support/wording.js';
import type { Target } from '../../targets/target.js';
import type { Edit } from '../edits.js';
import type { Advice } from '../finding.js';
import type { RuleContext } from './rule.js';
import { CITY_OBJECT, edit, onTarget, propertyDiff, type Rules, retypingDiff } from './rule.js';

function keywordAdded({ node }: Change<HazardKind>): Edit[] {
  return [{ after: node }];
}

function propertyNamed(change: Change<HazardKind>): Edit[] {
  return [{ after: change.node, text: `${propertyOf(change)} added` }];
}

function orPin({ pinCaveat }: RuleContext, type: string): Advice[] {
  return pinCaveat === undefined ? [] : [edit(`Or add \`"x-spark-type": "${type}"\`. ${pinCaveat}`.trim())];
}

function refusing(tables: readonly Target[], { refusedBy = [] }: Change<HazardKind>): string {
  return listOf(tables.filter(({ name }) => refusedBy.includes(name)).map(({ name }) => code(name)));
}

export const HAZARD_RULES: Rules<HazardKind> = {
  'duplicate-column': {
    kind: 'hazard',
    level: 'breaking',
    brief: 'is a column twice',
    when: 'Two names in one struct newly differ only by case, or give one column under `names: snake_case`.',
    message: (change) =>
      keyOf(lastStep(change).after as Slot).toLowerCase() === change.subject.toLowerCase()
        ? `Its name differs from ${code(change.subject)} only by case. Spark takes them for one column, and refuses to read files with this schema.`
        : `${propertyOf(change)} and ${code(change.subject)} both give this column, and a table cannot have it twice.`,
    suspects: propertyNamed,
    advice: (change) => [edit(`Give ${propertyOf(change)} a name that differs by more than case and separators.`)],
    example: propertyDiff('+ID: {type: string}'),
    effect: 'Spark ignores case in names, so it refuses to read with this schema at all.',
    safeWay: 'Choose a name that differs by more than case.',
  },
  'integer-overflow': {
    kind: 'hazard',
    level: 'warning',
    brief: 'can exceed `LongType`',
    when: 'The declared bounds newly exceed LongType.',
    message: () => 'The bounds allow integers that `LongType` cannot hold. Those read as NULL.',
    suspects: keywordAdded,
    advice: (_change, context) => [
      edit('Keep the bounds within -9223372036854775808 and 9223372036854775807.'),
      ...orPin(context, 'decimal(38,0)'),
    ],
    example: retypingDiff(
      'hash',
      'type: integer, minimum: 0',
      'type: integer, minimum: 0, maximum: 18446744073709551615',
    ),
    effect: 'The column stays a `LongType`, and a value past 9223372036854775807 reads as NULL.',
    safeWay:
      'Send such values as strings in a new field. If your pipeline reads pins, a new field can have `x-spark-type: decimal(38,0)`.',
  },
  'tuple-unreadable': {
    kind: 'hazard',
    level: 'warning',
    brief: 'is a tuple that Spark reads as NULL',
    when: 'A closed tuple of unlike types is new.',
    message: () =>
      "This tuple maps to a struct, but Spark's JSON reader cannot parse an array into a struct, so it reads as NULL.",
    suspects: keywordAdded,
    advice: (_change, context) => [
      edit('Use an object with named properties.'),
      ...orPin(context, 'array<string>'),
      ...(context.takesOptions
        ? [edit('If your pipeline reads tuples as arrays, set `tuples: array` in the config file.')]
        : []),
    ],
    example: propertyDiff('+pair: {type: array, prefixItems: [{type: string}, {type: boolean}], items: false}'),
    effect: "The tuple maps to a struct, and Spark's JSON reader gives NULL where it finds an array for a struct.",
    safeWay: 'Use an object with named properties, or set `tuples: array`.',
  },
  'column-name-refused': {
    kind: 'hazard',
    level: 'safe',
    brief: 'has a name that the table refuses',
    when: 'A new column has a name that a chosen target refuses.',
    onTables: 'Breaking on Delta without column mapping, for a space, a tab, a line break or any of `,;{}()=`.',
    message: (change, { tables }) => `${refusing(tables, change)} cannot have a column of this name.`,
    suspects: propertyNamed,
    advice: (change) => [edit(`Name ${propertyOf(change)} with letters, digits and underscores.`)],
    onTable: (change, table) =>
      change.refusedBy?.includes(table.name)
        ? { level: 'breaking', ...table.storage.nameRemedy(change.table) }
        : undefined,
    example: onTarget('delta', propertyDiff('+unit price: {type: number}')),
    effect: 'Every write to the table fails.',
    safeWay: 'Name the field with letters, digits and underscores.',
  },
  'type-unsupported': {
    kind: 'hazard',
    level: 'safe',
    brief: 'has a type that the table cannot store',
    when: 'A column newly has a type that a chosen target cannot store.',
    onTables: 'Breaking on that target, as for nested types in MonetDB.',
    message: (change, { tables }) => `${refusing(tables, change)} cannot store ${change.subject}.`,
    suspects: (change) => (lastStep(change).before ? keywordAdded(change) : propertyNamed(change)),
    advice: (_change, context) => [edit('Give it a type that the table can store.'), ...orPin(context, 'string')],
    onTable: ({ refusedBy }, table) => (refusedBy?.includes(table.name) ? { level: 'breaking' } : undefined),
    example: onTarget('monetdb', propertyDiff(`+shipping: {${CITY_OBJECT}}`)),
    effect: 'The table cannot have this column, so every write fails.',
    safeWay: 'Use a type that the table stores, such as one flat field for each value.',
  },
  'long-minimum-reserved': {
    kind: 'hazard',
    level: 'safe',
    brief: 'allows a value that MonetDB reserves',
    when: 'The declared bounds newly include -9223372036854775808.',
    onTables: 'A warning on `monetdb`, which keeps that value for NULL.',
    message: () =>
      'The bounds allow -9223372036854775808, which MonetDB keeps for NULL and cannot store in a `BIGINT`.',
    suspects: keywordAdded,
    advice: () => [edit('Raise the bound to `"minimum": -9223372036854775807`.')],
    onTable: ({ refusedBy }, table) => (refusedBy?.includes(table.name) ? { level: 'warning' } : undefined),
    example: onTarget(
      'monetdb',
      retypingDiff('offset', 'type: integer', 'type: integer, minimum: -9223372036854775808'),
    ),
    effect: 'MonetDB keeps that one value for NULL, and cannot store a row that has it.',
    safeWay: 'Raise the `minimum` by one.',
  },
};
