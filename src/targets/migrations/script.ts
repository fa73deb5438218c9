import { code, listOf, printable } from '../../support/wording.js';
import { UNNAMED_TABLE } from '../sql/expressions.js';
import type { TargetName } from '../target.js';
import type { MigrationPlan } from './plan.js';

/** Text that stays a comment: tools split scripts at semicolons and pair up quotes, and Spark substitutes `${…}`. */
export function comment(text: string): string {
  const inert = printable(text).replace(/[;'"]|\$(?=\{)|#(?=#)|\\$/g, '?');
  return `-- ${inert}`;
}

/** No comment follows the last statement, so that each part between two semicolons is a statement. */
export function printScript(
  { notes, checks, statements }: MigrationPlan,
  addresses: readonly string[],
  target: TargetName,
  table: string,
): string {
  const isUnnamed = table === UNNAMED_TABLE && statements.length > 0;
  const naming = isUnnamed
    ? [`${UNNAMED_TABLE} stands for the table. Name it under \`tables\` in the config file.`]
    : [];
  return `${[
    [`Migration for ${listOf(addresses.slice(0, 10).map(code))} on ${target}.`, ...naming, ...notes]
      .map(comment)
      .join('\n'),
    ...checks.map(({ text, sql }) => `${comment(text)}\n${sql};`),
    ...(statements.length > 0 ? [statements.map((statement) => `${statement};`).join('\n')] : []),
  ].join('\n\n')}\n`;
}
