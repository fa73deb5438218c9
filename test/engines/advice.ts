import { ADVICE_CASES } from './advice-cases.js';
import { adviceFor, query, sourceOf } from './steps.js';

/** Counts run on the stored rows under the old schema, and rewritten queries on them under the new one. */
function stepsOf(change) {
  return [
    ...adviceFor(change, 'spark', 'count').map((sql) => query(sql, sourceOf(change.before, change.stored))),
    ...adviceFor(change, 'spark', 'query').map((sql) => query(sql, sourceOf(change.after, change.stored))),
  ];
}

export function jobs() {
  return Object.fromEntries(ADVICE_CASES.map((change) => [change.name, stepsOf(change)]));
}

export function observe(results) {
  const answersOf = (change) =>
    stepsOf(change).map(({ text }, index) => {
      const { value, error } = results[change.name][index];
      return { sql: text, answer: error ? `failed: ${error}` : Object.values(value.rows[0])[0] };
    });
  return Object.fromEntries(ADVICE_CASES.map((change) => [change.name, answersOf(change)]));
}
