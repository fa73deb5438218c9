import type { Change, HiddenChange, Retyping } from '../../changes/change.js';
import { FALLBACK_REASONS, type Fallback, isAtom, type Mapped } from '../../mapping/graph.js';
import { CONTAINER, kindNames, STRING } from '../../mapping/kinds.js';
import { code, listOf } from '../../wording.js';
import { ddlOf, named, propertyOf } from '../column-types.js';
import { type Edit, keywordEdits, typeEdits } from '../edits.js';
import type { Advice } from '../finding.js';
import { countMisfits, countPresent, readAsText, readFromText, sqlAdvice } from '../queries.js';
import { countRows, getJsonObject, jsonPath } from '../sql.js';
import { type Circumstances, edit, type Rule, type Rules } from './rule.js';

const RETYPING: Pick<Rule<Retyping>, 'suspects' | 'onTable'> = {
  suspects: typeEdits,
  onTable: (change, table) => table.retype(change),
};

function fromTo(change: Change, verb: string): string {
  return `The type ${verb} from ${named(change, 'before')} to ${named(change, 'after')}`;
}

/** The edit that keeps the old type, which must be one that holds the new values too. */
function keepByPin(change: Change, { canPin }: Circumstances): Advice {
  if (!canPin) return keepBySplitting(change);
  const pin = `"x-spark-type": ${JSON.stringify(ddlOf(change, 'before'))}`;
  return edit(`To keep both your edit and the type, add ${code(pin)} beside it.`);
}

function keepBySplitting(change: Change): Advice {
  return edit(`To keep the type, leave ${propertyOf(change)} as it was and give the new form a property of its own.`);
}

function hiddenName({ path }: HiddenChange): string {
  const segments = path.map((step) =>
    typeof step === 'string' ? (step === 'items' ? '[*]' : '.*') : 'key' in step ? `.${step.key}` : `[${step.index}]`,
  );
  return code(`$${segments.join('')}`);
}

function kindsOf({ kinds }: Mapped): string {
  return listOf(kindNames(kinds), 'or');
}

function shapeMessage(change: Change<'fallback-shape-changed'>): string {
  const { hidden } = change;
  const [before, after] = [change.before, change.after] as [Mapped, Mapped];
  if (hidden?.after) {
    return `Still \`StringType\`, but in its JSON text ${hiddenName(hidden)} changes from ${kindsOf(hidden.before.type)} to ${kindsOf(hidden.after.type)}, so \`get_json_object\` queries that expect the old form can go NULL.`;
  }
  if (hidden)
    return `Still \`StringType\`, but ${hiddenName(hidden)} is gone from its JSON text, so \`get_json_object\` queries on it go NULL for new rows.`;
  if (before.kind !== 'atom') {
    return `Still \`StringType\`, but it holds ${kindsOf(after)} in place of ${kindsOf(before)}, so \`get_json_object\` queries can go NULL for new rows.`;
  }
  const reason = FALLBACK_REASONS[(after as Fallback).reason];
  const consequence =
    after.kinds === STRING
      ? 'Its values are still plain strings.'
      : `New rows can hold ${after.kinds & CONTAINER ? 'JSON text' : kindsOf(after)} where queries expect a plain string.`;
  return `Still \`StringType\`, but now only as a fallback, because ${reason}. ${consequence}`;
}

function shapeSuspects(change: Change<'fallback-shape-changed'>): Edit[] {
  const { hidden } = change;
  if (!hidden) return typeEdits(change);
  const inside = hidden.after
    ? keywordEdits(hidden.before.type.origin, hidden.after.type.origin)
    : [{ before: hidden.before.node, text: `${hiddenName(hidden)} removed` }];
  return [...inside, ...typeEdits(change)];
}

export const TYPE_RULES: Rules<Retyping | 'fallback-shape-changed'> = {
  'type-narrowed': {
    ...RETYPING,
    level: 'breaking',
    when: 'The new type cannot hold every old value: long → int, double → long, timestamp → date, a smaller decimal.',
    hasExample: true,
    message: (change) => `${fromTo(change, 'narrows')}, which cannot hold every value that the old one could.`,
    advice: (change, circumstances) => [keepByPin(change, circumstances), ...countMisfits(change)],
  },
  'type-widened': {
    ...RETYPING,
    level: 'safe',
    when: 'Every old value fits exactly: int → long, int → double, void → anything.',
    onTables: 'Breaking where the table cannot widen that column in place.',
    message: (change) => `${fromTo(change, 'widens')}. Read as JSON, every old value fits exactly.`,
    advice: (change, { tables }) =>
      tables.some((table) => table.retype(change)?.level === 'breaking') ? [keepBySplitting(change)] : [],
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
  },
  'type-changed': {
    ...RETYPING,
    level: 'breaking',
    when: 'Any other change of type.',
    hasExample: true,
    message: (change) =>
      `${fromTo(change, 'changes')}, so stored values and queries written for the old type no longer match.`,
    advice: (change, circumstances) => [
      isAtom(change.before, 'string') ? keepByPin(change, circumstances) : keepBySplitting(change),
      ...(isAtom(change.before, 'string')
        ? readAsText(change)
        : isAtom(change.after, 'string')
          ? readFromText(change)
          : []),
      ...countPresent(change),
    ],
  },
  'became-fallback': {
    ...RETYPING,
    level: 'breaking',
    when: 'A struct, or any other type but a string, becomes a fallback.',
    hasExample: true,
    message: (change) => {
      const uses =
        change.before?.kind === 'struct'
          ? 'Queries on its fields stop compiling.'
          : 'Queries get text in place of the old type.';
      const reason = FALLBACK_REASONS[(change.after as Fallback).reason];
      return `The ${named(change, 'before')} becomes a \`StringType\` that holds JSON text, because ${reason}. ${uses}`;
    },
    advice: (change) => [
      (change.after as Fallback).reason === 'unresolved'
        ? edit('To keep the type, make the `$ref` resolve again.')
        : keepBySplitting(change),
      ...readFromText(change),
      ...countPresent(change),
    ],
  },
  'left-fallback': {
    ...RETYPING,
    level: 'breaking',
    when: 'A fallback becomes any type but a string.',
    hasExample: true,
    message: (change) =>
      `The \`StringType\` that held JSON text becomes ${named(change, 'after')}. Queries that treat it as text stop working.`,
    advice: (change, circumstances) => [
      keepByPin(change, circumstances),
      ...readAsText(change),
      ...countPresent(change),
    ],
  },
  'fallback-shape-changed': {
    level: 'warning',
    when: 'Still StringType, but a field hidden in the JSON text is removed or retyped, or a plain string becomes a fallback.',
    message: shapeMessage,
    suspects: shapeSuspects,
    advice: (change) => {
      const path = change.hidden && jsonPath(change.hidden.path);
      const count = path && countRows(change, (value) => `${getJsonObject(value, path)} IS NOT NULL`);
      return [
        keepBySplitting(change),
        ...(count ? sqlAdvice('count', 'Count the stored rows that have it:', count) : countPresent(change)),
      ];
    },
  },
};
