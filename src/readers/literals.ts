import { NONE, present } from '../support/collections.js';
import type { Expression } from './queries/query.js';
import type { Mark } from './values.js';

/** A query gives one literal where a column has another. */
type Replacement = readonly [from: string, to: string];

export function literalsAmong(expressions: readonly Expression[]): string[] {
  return expressions.flatMap((each) => (each.kind === 'literal' ? (each.token?.exact ?? []) : []));
}

/** Whether a literal in a query means a value of the schema. */
export function isSameValue({ form }: Mark, written: string, value: string): boolean {
  return form === 'folded' ? written.toLowerCase() === value.toLowerCase() : written === value;
}

/** Those of `CASE WHEN status = 'settled' THEN 'paid' ELSE status END`, where only the `ELSE` passes the column on. */
export function replacementsIn(tests: readonly Expression[], results: readonly Expression[]): readonly Replacement[] {
  const column = nameOf(results[tests.length]);
  const literals = literalsAmong(results.slice(0, tests.length));
  if (column === undefined || literals.length < tests.length) return NONE;
  return tests.flatMap((test, index) =>
    test.kind === 'call' && /^(=|in)$/.test(test.name) && test.args.some((each) => nameOf(each) === column)
      ? literalsAmong(test.args).map((from): Replacement => [from, literals[index] as string])
      : [],
  );
}

/** Whether the new values all become old ones and each old one comes back, so that later queries see no change. */
export function undoes(replacements: readonly Replacement[], mark: Mark): boolean {
  const { arriving = NONE, leaving = NONE } = mark.watch.values ?? {};
  const results = present(arriving.map((value) => replacements.find(([from]) => isSameValue(mark, from, value))?.[1]));
  const comesBack = (value: string): boolean => results.some((result) => isSameValue(mark, result, value));
  return results.length > 0 && results.length === arriving.length && leaving.every(comesBack);
}

function nameOf(expression: Expression | undefined): string | undefined {
  return expression?.kind === 'name' ? expression.parts.map(({ text }) => text).join('.') : undefined;
}
