import type { Change, JsonChange } from '../../diff/change.js';
import { labelOf, propertyOf } from '../../diff/column-types.js';
import { namedKinds } from '../../diff/json-level.js';
import { isText } from '../../diff/retyping.js';
import { contentOf, type JsonStep } from '../../mapping/content.js';
import { CONTAINER, kindNames } from '../../mapping/facts/kinds.js';
import { FALLBACK_REASONS, type Fallback, isAtom, type Mapped } from '../../mapping/graph.js';
import { code, listOf } from '../../support/wording.js';
import type { StoredColumn } from '../../targets/sql/expressions.js';
import { countRows, getJsonObject, jsonPath } from '../../targets/sql/expressions.js';
import { type Edit, keywordEdits, typeEdits } from '../edits.js';
import type { Advice } from '../finding.js';
import { countPresent, routine, sqlAdvice } from '../queries.js';
import { sunsetSentence } from './deprecation-rules.js';
import { edit, type Rules } from './rule.js';
import { keepBySplitting } from './type-rules.js';

type ShapeChange = Change<'fallback-shape-changed'>;

function spell(step: JsonStep): string {
  if (typeof step === 'string') return { items: '[*]', values: '.*', content: '' }[step];
  return 'key' in step ? `.${step.key}` : 'index' in step ? `[${step.index}]` : `./${step.pattern}/`;
}

function pathOf({ path }: Pick<JsonChange, 'path'>): string {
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

export const HIDDEN_RULES: Rules<'fallback-shape-changed' | 'pin-mismatch'> = {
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
  },
};
