import type { Change } from '../../diff/change.js';
import { lastStep } from '../../diff/change.js';
import { deprecationOf, SUNSET_KEYWORD, sunsetAbove, takesAway } from '../../diff/deprecation.js';
import type { Slot } from '../../mapping/graph.js';
import { daysAfter } from '../../support/days.js';
import { code, plural, someOf } from '../../support/wording.js';
import type { Advice } from '../finding.js';
import type { Calendar, Guide, Rule, RuleContext, Rules } from './rule.js';
import { edit, propertyDiff, retypingDiff } from './rule.js';

type DeprecationKind = 'field-deprecated' | 'schema-deprecated' | 'sunset-too-soon';

// A pull request takes a while to merge, and its date must still give enough notice then.
const DAYS_TO_MERGE = 14;

function sunsetLine(calendar: Calendar | undefined): string {
  return `"${SUNSET_KEYWORD}": "${calendar ? daysAfter(calendar.today, calendar.sunsetDays + DAYS_TO_MERGE) : 'YYYY-MM-DD'}"`;
}

/** The step for something that was removed, by how far its retirement had come at the base. `name` is Markdown. */
export function retirementAdvice(change: Change, name: string, { calendar }: RuleContext): Advice {
  const day = sunsetAbove(change);
  if (day !== undefined && calendar && day <= calendar.today)
    return edit(`Move the queries that still use ${name} off it first.`);
  if (day !== undefined) return edit(`Put ${name} back until its sunset on ${day}.`);
  const marks = deprecationOf(lastStep(change).before as Slot) ? '' : '"deprecated": true, ';
  return edit(`Put ${name} back with ${code(marks + sunsetLine(calendar))}, and remove it on or after that day.`);
}

/** Ends the message of a removal. */
export function sunsetSentence(change: Change, { calendar }: RuleContext): string {
  const day = sunsetAbove(change);
  if (day === undefined || !takesAway(change)) return '';
  return calendar && day <= calendar.today
    ? ` Its sunset was on ${day}.`
    : ` Its removal is accepted from ${day}, its sunset.`;
}

function deprecated(subject: string): Omit<Rule<'field-deprecated' | 'schema-deprecated'>, 'when' | keyof Guide> {
  return {
    kind: 'deprecation',
    level: 'safe',
    brief: 'is deprecated',
    inside: ({ fields }) => fields && someOf(fields.map(code), 5),
    message: ({ day, fields }) =>
      `The ${fields ? `part that declares ${someOf(fields.map(code), 5)}` : subject} is deprecated${day ? `, and may be removed from ${day}` : ''}.`,
    suspects: ({ node, day }) => [{ after: node, text: day ? `sunset on ${day}` : 'no sunset set', isCertain: true }],
  };
}

export const DEPRECATION_RULES: Rules<DeprecationKind> = {
  'field-deprecated': {
    ...deprecated('column'),
    when: 'A field is newly `deprecated`, or its `x-sunset` changes.',
    example: retypingDiff('fax', 'type: string', 'type: string, deprecated: true, x-sunset: "2099-01-01"'),
    effect:
      'Nothing changes yet. The comment names the queries that use the field, and the changelog lists it as deprecated.',
    safeWay: 'This is the safe way to remove a field. Move its readers before the sunset.',
  },
  'schema-deprecated': {
    ...deprecated('schema'),
    when: 'A whole schema is newly `deprecated`, or its `x-sunset` changes.',
    example: `${propertyDiff()}\n+deprecated: true\n+x-sunset: "2099-01-01"`,
    effect:
      'Nothing changes yet. The comment names the queries that use the table, and the changelog lists it as deprecated.',
    safeWay: 'This is the safe way to remove a schema. Move its readers before the sunset.',
  },
  'sunset-too-soon': {
    kind: 'deprecation',
    level: 'breaking',
    brief: 'has a sunset that is too soon',
    when: 'An `x-sunset` is set, or brought forward, to less than `sunset-days` from today.',
    message: ({ day }, { calendar }) =>
      `A sunset on ${day} gives the people who query it less than ${plural(calendar?.sunsetDays ?? 0, 'day')} of notice.`,
    suspects: ({ node, day }) => [{ after: node, text: `sunset on ${day}`, isCertain: true }],
    advice: (_change, { calendar }) => [edit(`Set ${code(sunsetLine(calendar))}, or a later day.`)],
    example: retypingDiff('fax', 'type: string', 'type: string, deprecated: true, x-sunset: "2020-01-01"'),
    effect: 'The next pull request could remove the field before the people who query it have had time to move.',
    safeWay: 'Choose a day that is at least `sunset-days` after the day on which the change is merged.',
  },
};
