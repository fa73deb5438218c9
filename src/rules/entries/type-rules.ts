import type { Change, Retyping } from '../../diff/change.js';
import { ddlOf, named, propertyOf } from '../../diff/column-types.js';
import { isText } from '../../diff/retyping.js';
import { PIN_KEYWORD } from '../../mapping/facts/own-facts.js';
import { FALLBACK_REASONS, type Fallback, isAtom } from '../../mapping/graph.js';
import { NONE, present } from '../../support/collections.js';
import { code } from '../../support/wording.js';
import { keywordEdits, typeEdits } from '../edits.js';
import type { Advice } from '../finding.js';
import { countMisfits, countPresent, readAsText, readFromText } from '../sql-advice.js';
import {
  BOUNDED_INT,
  CITY_OBJECT,
  edit,
  NEW_FIELD,
  type Rule,
  type RuleContext,
  type Rules,
  retypingDiff,
} from './rule.js';

const LOADER_SWITCH =
  "Still `StringType`, but Snowplow's loader tells plain strings from JSON text, and does not merge the two.";

function staysText({ before, after }: Change): boolean {
  return [before, after].every((type) => type && isText(type));
}

const RETYPING: Pick<Rule<Retyping>, 'kind' | 'brief' | 'suspects' | 'onTable'> = {
  kind: 'retyping',
  brief: 'changes its type',
  suspects: typeEdits,
  onTable: (change, table) => (staysText(change) ? undefined : table.writes.retype(change)),
};

function fromTo(change: Change, verb: string): string {
  return `The type ${verb} from ${named(change, 'before')} to ${named(change, 'after')}`;
}

/** Puts a pin beside another way to keep the old type. The pin comes first only where it is sure to reach the table. */
function orPinOldType(way: Advice, change: Change, { pinCaveat }: RuleContext): Advice[] {
  // A second pin cannot stand beside the first, or under it.
  const isPinned = change.path.some(({ after }) => after?.type.origin.some(({ key }) => key === PIN_KEYWORD));
  if (pinCaveat === undefined || isPinned) return [way];
  const line = `"${PIN_KEYWORD}": ${JSON.stringify(ddlOf(change, 'before'))}`;
  const pin = edit(`To keep both your edit and the type, add ${code(line)} beside it. ${pinCaveat}`.trim());
  return pinCaveat === '' ? [pin, way] : [way, pin];
}

function keepByUndoingOrPin(change: Change, context: RuleContext): Advice[] {
  return orPinOldType(edit(`Undo this edit of ${propertyOf(change)}.`), change, context);
}

const LIMITING_KEYWORDS = /^(maximum|minimum|exclusiveMaximum|exclusiveMinimum|multipleOf|enum|type)$/;

/** The author wanted the limit. Inside two `not`s it validates as before, and no mapping takes a type from it. */
function keepLimitApart(change: Change): Advice {
  const edits = keywordEdits(change.before?.origin ?? NONE, change.after?.origin ?? NONE);
  const limits = present(edits.map(({ after }) => after));
  const home = limits[0]?.parent;
  // In draft-04 an exclusive bound is a flag, which cannot stand apart from its number.
  const isMovable =
    home &&
    limits.length === edits.length &&
    limits.every(({ key, parent }) => parent === home && LIMITING_KEYWORDS.test(key)) &&
    !home
      .members()
      .some(({ key, value }) => key === 'not' || (LIMITING_KEYWORDS.test(key) && typeof value === 'boolean'));
  if (!isMovable)
    return edit(`Leave ${propertyOf(change)} as it was, and have the producer's code hold it to the new limit.`);
  const line = `"not": {"not": {${limits.map(({ key, text }) => `"${key}": ${text}`).join(', ')}}}`;
  const instead = edits.some(({ before }) => before) ? 'Put the old one back, and add the new one as' : 'Write it as';
  return edit(`${instead} ${code(line)}, which validates alike and keeps the type.`);
}

export function keepBySplitting(change: Change): Advice {
  const home = change.path.some(({ kind }) => kind === 'field') ? 'property' : 'schema';
  return edit(`Leave ${propertyOf(change)} as it was, and put the new form in a new ${home}.`);
}

export const TYPE_RULES: Rules<Retyping> = {
  'type-narrowed': {
    ...RETYPING,
    level: 'breaking',
    when: 'The new type cannot hold every old value: long → int, double → long, timestamp → date, a smaller decimal.',
    hasExample: true,
    message: (change) => `${fromTo(change, 'narrows')}, which cannot hold every value that the old one could.`,
    advice: (change, context) => [...orPinOldType(keepLimitApart(change), change, context), ...countMisfits(change)],
    example: retypingDiff('total', 'type: integer, minimum: 0', BOUNDED_INT),
    effect:
      'The bounds turn a `LongType` into an `IntegerType`. A stored value that does not fit reads as NULL, and a table refuses the new type.',
    safeWay:
      'Write the bound as `"not": {"not": {"maximum": 1000000}}`, which validates the same and picks no type. If your tables hold every integer as a long anyway, set `integers: long`. If your pipeline reads pins, keep the bound and add `x-spark-type: bigint`.',
  },
  'type-widened': {
    ...RETYPING,
    level: 'safe',
    when: 'Every old value fits exactly: int → long, int → double, void → anything.',
    onTables: 'Breaking where the table cannot widen that column in place.',
    message: (change) => `${fromTo(change, 'widens')}. Read as JSON, every old value fits exactly.`,
    advice: (change, { tables }) =>
      tables.some((table) => table.writes.retype(change)?.level === 'breaking') ? [keepBySplitting(change)] : [],
    example: retypingDiff('total', BOUNDED_INT, 'type: integer, minimum: 0'),
    effect:
      'Stored JSON reads as before. Parquet files with both types cannot be merged, and Delta needs type widening for it.',
    safeWay:
      'Set `targets`, so that the check knows your table format. Where it then breaks, run the migration that `--format sql` prints.',
  },
  'type-widened-lossy': {
    ...RETYPING,
    level: 'warning',
    when: 'Old values still read, but not all as they were: long → double, date → timestamp.',
    onTables: 'Breaking where the table cannot widen that column in place.',
    hasExample: true,
    message: (change) =>
      `${fromTo(change, 'widens')}. Old values still read, but ${isAtom(change.before, 'date') ? 'each date turns into a midnight' : 'those with many digits are rounded'}.`,
    advice: (change) => [keepBySplitting(change), ...countMisfits(change)],
    example: retypingDiff('total', 'type: integer', 'type: number'),
    effect: 'A `LongType` becomes a `DoubleType`, which rounds integers past 2^53.',
    safeWay:
      'Count the stored values that would change, with the query in the report. If there are some, put the new form in a new field.',
  },
  'type-changed': {
    ...RETYPING,
    level: 'breaking',
    when: 'Any other change of type.',
    hasExample: true,
    message: (change) =>
      `${fromTo(change, 'changes')}, so stored values and queries written for the old type no longer match.`,
    advice: (change, context) => [
      ...(isAtom(change.before, 'string') ? keepByUndoingOrPin(change, context) : [keepBySplitting(change)]),
      ...(isAtom(change.before, 'string')
        ? readAsText(change)
        : isAtom(change.after, 'string')
          ? readFromText(change)
          : []),
      ...countPresent(change),
    ],
    example: retypingDiff('paid', 'type: string', 'type: boolean'),
    effect: 'Stored values of the old type read as NULL, and queries that were written for it fail or compare wrongly.',
    safeWay: NEW_FIELD,
  },
  'became-fallback': {
    ...RETYPING,
    level: 'breaking',
    when: 'A struct, or any other type but a string, becomes a fallback.',
    hasExample: true,
    message: (change) => {
      if (staysText(change)) return LOADER_SWITCH;
      const uses =
        change.before?.kind === 'struct'
          ? 'Queries on its fields stop compiling.'
          : 'Queries get text in place of the old type.';
      const reason = FALLBACK_REASONS[(change.after as Fallback).reason];
      return `The ${named(change, 'before')} becomes a \`StringType\` that holds JSON text, because ${reason}. ${uses}`;
    },
    advice: (change) => [keepBySplitting(change), ...readFromText(change), ...countPresent(change)],
    example: retypingDiff('shipping', CITY_OBJECT, `anyOf: [{${CITY_OBJECT}}, {type: string}]`),
    effect:
      'No Spark type holds both an object and a string, so the column becomes JSON text. `SELECT shipping.city` stops compiling.',
    safeWay: 'Leave the field as it is, and put the other shape in a new field, such as `shipping_note`.',
  },
  'left-fallback': {
    ...RETYPING,
    level: 'breaking',
    when: 'A fallback becomes any type but a string.',
    hasExample: true,
    message: (change) =>
      staysText(change)
        ? LOADER_SWITCH
        : `The \`StringType\` that held JSON text becomes ${named(change, 'after')}. Queries that treat it as text stop working.`,
    advice: (change, context) => [
      ...keepByUndoingOrPin(change, context),
      ...readAsText(change),
      ...countPresent(change),
    ],
    example: retypingDiff('shipping', 'type: object', CITY_OBJECT),
    effect: "The column held JSON text and becomes a struct. `get_json_object(shipping, '$.city')` stops compiling.",
    safeWay:
      'Put the typed form in a new field. If your pipeline reads pins, `x-spark-type: string` keeps the text and lets you describe it.',
  },
};
