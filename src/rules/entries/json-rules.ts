import type { Change, JsonChange } from '../../diff/change.js';
import { labelOf, named, propertyOf } from '../../diff/column-types.js';
import { namedKinds } from '../../diff/json-level.js';
import { isText } from '../../diff/retyping.js';
import { contentOf, type JsonStep } from '../../mapping/content.js';
import { CONTAINER, kindNames } from '../../mapping/facts/kinds.js';
import { FALLBACK_REASONS, type Fallback, isAtom, type Mapped } from '../../mapping/graph.js';
import { optionLines } from '../../mapping/options.js';
import { present, uniqueBy } from '../../support/collections.js';
import { code, listOf } from '../../support/wording.js';
import type { StoredColumn } from '../../targets/sql/expressions.js';
import { countRows, getJsonObject, jsonPath } from '../../targets/sql/expressions.js';
import { type Edit, keywordEdits, typeEdits } from '../edits.js';
import type { Advice } from '../finding.js';
import { countPresent, routine, sqlAdvice } from '../sql-advice.js';
import { sunsetSentence } from './deprecation-rules.js';
import { CITY_OBJECT, edit, type Rules, retypingDiff } from './rule.js';
import { keepBySplitting } from './type-rules.js';

type ShapeChange = Change<'fallback-shape-changed'>;

function spell(step: JsonStep): string {
  if (typeof step === 'string') return { items: '[*]', values: '.*', content: '' }[step];
  return 'key' in step ? `.${step.key}` : 'index' in step ? `[${step.index}]` : `./${step.pattern}/`;
}

export function pathOf({ path }: Pick<JsonChange, 'path'>): string {
  return code(`$${path.map(spell).join('')}`);
}

/** Such as "`$.amount` in `card`". */
function placeOf(hidden: JsonChange): string {
  return [pathOf(hidden), ...hidden.branches.toReversed().map(code)].join(' in ');
}

function kindsOf(type: Mapped): string {
  return listOf(kindNames(namedKinds(type)), 'or');
}

function whatHappened(hidden: JsonChange): string {
  const { effect, before, after, branches, path } = hidden;
  if (effect === 'removed') return `${placeOf(hidden)} is gone`;
  if (effect !== 'branch-removed')
    return `${placeOf(hidden)} changes from ${kindsOf(before)} to ${kindsOf(after as Mapped)}`;
  const member = branches.length > 0 ? `the member ${code(branches.at(-1) as string)}` : 'a member';
  return `${member} of the union${path.length > 0 ? ` at ${pathOf(hidden)}` : ''} is gone`;
}

/** A root without columns leaves its readers nothing but the JSON. */
function isWholeContract({ path, before, hidden }: ShapeChange): boolean {
  return path.length === 1 && before?.kind === 'fallback' && hidden !== undefined && hidden.effect !== 'widened';
}

function message(change: ShapeChange): string {
  const { hidden } = change;
  const after = change.after as Mapped;
  if (!hidden) {
    const holds = after.kinds & CONTAINER ? 'JSON text' : kindsOf(after);
    return `Still \`StringType\`, but now only as a fallback, because ${FALLBACK_REASONS[(after as Fallback).reason]}. New rows can hold ${holds} where queries expect a plain string.`;
  }
  if (after.unpinned && !isAtom(after, 'variant'))
    return `The pin keeps the type, but under it ${whatHappened(hidden)}, so that column ${hidden.effect === 'removed' ? 'is NULL' : 'holds other values'} in new rows.`;
  if (after.kind === 'map')
    return `The map stays as it is, but ${whatHappened(hidden)}, so queries that expect the old form can go NULL for new rows.`;
  if (after.kind === 'struct') {
    const keyword = hidden.path[0] === 'values' ? '`additionalProperties`' : '`patternProperties`';
    return `The keys that ${keyword} describes beside \`properties\` have no column, so the struct stays as it is. But ${whatHappened(hidden)}, which affects whatever reads them from the raw JSON.`;
  }
  const start = isWholeContract(change)
    ? 'The schema has no columns, so its JSON text is all that readers have, and in it'
    : `Still \`${isAtom(after, 'variant') ? 'VariantType' : 'StringType'}\`, but in its JSON text`;
  const harm = hidden.after && hidden.effect !== 'branch-removed' ? 'that expect the old form can' : 'on it';
  return `${start} ${whatHappened(hidden)}, so \`get_json_object\` queries ${harm} go NULL for new rows.`;
}

function suspects(change: ShapeChange): Edit[] {
  const { hidden } = change;
  if (!hidden) return typeEdits(change);
  const { effect, node, before, after } = hidden;
  if (effect === 'removed') return [{ before: node, text: `${placeOf(hidden)} removed` }];
  if (effect === 'branch-removed') return [{ before: node, text: 'a branch removed', isCertain: true }];
  const inside = [before, after as Mapped].map((type) => contentOf(type).origin) as [
    Mapped['origin'],
    Mapped['origin'],
  ];
  return [...keywordEdits(...inside), ...typeEdits({ before, after })];
}

function advice(change: ShapeChange & StoredColumn): Advice[] {
  const { hidden, after } = change;
  if (!hidden || hidden.path.length === 0) return [keepBySplitting(change), ...countPresent(change)];
  const keep = edit(
    hidden.effect === 'removed'
      ? `Put ${pathOf(hidden)} back.`
      : `Leave ${pathOf(hidden)} as it was, and put any new form under a new key.`,
  );
  if (!isText(after as Mapped)) return [keep];
  const path = jsonPath(hidden.path);
  const count = path && countRows(change, (value) => `${getJsonObject(value, path)} IS NOT NULL`);
  return [
    keep,
    ...(count ? routine(sqlAdvice('count', 'Count the stored rows that have it:', count)) : countPresent(change)),
  ];
}

export const JSON_RULES: Rules<'fallback-shape-changed' | 'hint-ignored' | 'pin-mismatch'> = {
  'hint-ignored': {
    kind: 'content',
    level: 'warning',
    brief: 'may get another type from your converter',
    when: 'The type stays, but only because the mapping does not read a keyword that converters take for a type: a numeric `format`, `airbyte_type`, `connect.type`, a Kafka Connect `title` or `connect.parameters`, `precision` or `scale`.',
    message: (change) =>
      `The type stays ${named(change, 'after')}, because the mapping does not read the keyword that changed. A converter that does goes from ${code(change.hinted[0])} to ${code(change.hinted[1])}.`,
    suspects: ({ hints: [before, after] }) => keywordEdits(before?.keywords ?? [], after?.keywords ?? []),
    advice: (change) => [edit(`If your pipeline reads it, put ${code(configLine(change))} in the config file.`)],
    example: retypingDiff('total', 'type: integer, format: int64', 'type: integer, format: int32'),
    effect: 'This mapping gives a `LongType` for both. A converter that reads `format` narrows the column.',
    safeWay:
      'If your pipeline reads the keyword, say so, as with `formats: {int32: int}`. The check then judges the real change.',
  },
  'pin-mismatch': {
    kind: 'content',
    level: 'breaking',
    brief: 'no longer fits its pinned type',
    when: "A schema newly allows values that Spark's JSON reader does not take as the type that `x-spark-type`, `types` or `formats` sets.",
    inside: ({ mismatch }) => (mismatch.inside.length > 0 ? pathOf({ path: mismatch.inside }) : undefined),
    message: ({ mismatch: { inside, allowed, pinned } }) =>
      `The schema now allows ${allowed}${inside.length > 0 ? ` at ${pathOf({ path: inside })}` : ''}, which Spark does not read as the pinned ${code(labelOf(pinned))}. Such values become NULL.`,
    suspects: ({ mismatch: { origin }, after }) =>
      [...origin, ...(after?.origin ?? [])].map((node) => ({ after: node })),
    advice: (change) => [
      edit(`Allow only what the pinned type holds in ${propertyOf(change)}, and put the new form in a new property.`),
    ],
    example: retypingDiff('total', 'type: integer, x-spark-type: bigint', 'type: string, x-spark-type: bigint'),
    effect: 'The pin keeps the column a `LongType`, and the strings in new rows read as NULL.',
    safeWay: 'Allow only values that the pinned type holds, and put the new form in a new field.',
  },
  'fallback-shape-changed': {
    kind: 'content',
    level: 'warning',
    brief: 'holds other JSON than before',
    when: 'The Spark type stays, but a key is removed or retyped in JSON that has no columns, such as that of a fallback. Or a plain string becomes a fallback. It is breaking when the whole schema is a fallback.',
    levelFor: (change) => (isWholeContract(change) ? 'breaking' : 'warning'),
    inside: ({ hidden }) => hidden && placeOf(hidden),
    message: (change, context) => message(change) + sunsetSentence(change, context),
    suspects,
    advice,
    example: retypingDiff(
      'shipping',
      `anyOf: [{${CITY_OBJECT}}, {type: string}]`,
      'anyOf: [{type: object, properties: {town: {type: string}}}, {type: string}]',
    ),
    effect:
      "The column stays JSON text, so nothing fails. But `get_json_object(shipping, '$.city')` gives NULL for new rows.",
    safeWay: 'Write both keys until the queries have moved to the new one.',
  },
};

function configLine({ hints }: Change<'hint-ignored'>): string {
  const types = uniqueBy(
    present(hints).map(({ rule }) => rule),
    (rule) => JSON.stringify(rule),
  );
  const formats = Object.fromEntries(types.map(({ when, type }) => [when.format, type]));
  const isByFormat = types.every(({ when, type }) => when.format !== undefined && !type.includes('{'));
  return optionLines(isByFormat ? { formats } : { types }).join();
}
