import type { Scalar, ValueChange } from '../../diff/change.js';
import { code, someOf } from '../../support/wording.js';
import { pathOf } from './json-rules.js';
import type { Rules } from './rule.js';
import { edit, retypingDiff } from './rule.js';

const MAX_NAMED = 5;

function spelt(values: readonly Scalar[]): string {
  return someOf(
    values.map((value) => code(JSON.stringify(value))),
    MAX_NAMED,
  );
}

function inside({ inside: path }: ValueChange): string | undefined {
  return path.length > 0 ? pathOf({ path }) : undefined;
}

export const VALUE_RULES: Rules<ValueChange['kind']> = {
  'value-removed': {
    kind: 'value',
    level: 'warning',
    brief: 'loses a value',
    when: 'An `enum` loses a value that a known query names. It is breaking when another value arrives, and the query names none of the new ones.',
    inside,
    message: ({ leaving, arriving }) =>
      `New rows no longer have ${spelt(leaving)}${arriving.length > 0 ? `, and may have ${spelt(arriving)}` : ''}. Stored rows keep what they have.`,
    suspects: ({ node, leaving, arriving }) => [
      {
        before: node,
        text: `${spelt(leaving)} ${arriving.length > 0 ? `replaced by ${spelt(arriving)}` : 'removed'}`,
        isCertain: true,
      },
    ],
    advice: ({ leaving, arriving }) => [
      edit(
        arriving.length > 0
          ? leaving.length + arriving.length === 2
            ? `Have the queries name both ${spelt(leaving)} and ${spelt(arriving)}, as stored rows keep the old value.`
            : 'Have the queries name both the old and the new values, as stored rows keep the old ones.'
          : `Check that no query still expects new rows with ${spelt(leaving)}.`,
      ),
    ],
    example: withLevel(
      'value-removed: warning',
      retypingDiff('status', 'type: string, enum: [open, paid]', 'type: string, enum: [open, settled]'),
    ),
    effect: "No type changes and nothing fails, but `WHERE status = 'paid'` finds no new rows.",
    safeWay: "First have the queries name both values, as in `status IN ('paid', 'settled')`. Then change the schema.",
  },
  'value-added': {
    kind: 'value',
    level: 'warning',
    brief: 'gains a value',
    when: 'An `enum` gains a value that a dbt `accepted_values` test lacks, which makes it breaking.',
    inside,
    message: ({ arriving }) => `New rows may have ${spelt(arriving)}.`,
    suspects: ({ node, arriving }) => [{ after: node, text: `${spelt(arriving)} added`, isCertain: true }],
    advice: ({ arriving }) => [edit(`Add ${spelt(arriving)} to the tests and queries that list the values.`)],
    example: withLevel(
      'value-added: warning',
      retypingDiff('status', 'type: string, enum: [open, paid]', 'type: string, enum: [open, paid, held]'),
    ),
    effect: 'A test that lists the values fails with the first new row, and a `CASE` may send it to its `ELSE`.',
    safeWay: 'Add the value to the test first, or in the same change.',
  },
};

/** Without a query or a level, these rules give no finding. */
function withLevel(setting: string, example: string): string {
  return ` # .spark-schema-drift.yml\n rules: {${setting}}\n${example}`;
}
