import { EXAMPLE_CASES } from './advice-cases.js';
import { findingsFor, query, sourceOf } from './steps.js';
import { TYPE_PAIRS } from './type-cases.js';

export const EXAMPLES = [...TYPE_PAIRS, ...EXAMPLE_CASES].flatMap((change) => {
  const { example, exampleOutcome } = findingsFor(change, 'spark')[0];
  return example === null ? [] : [{ ...change, example, exampleOutcome }];
});

const byNewSchema = new Map();
for (const change of EXAMPLES) {
  const key = JSON.stringify(change.after);
  byNewSchema.set(key, [...(byNewSchema.get(key) ?? []), change]);
}

/** Reads each example under its new type. */
export function jobs() {
  const lineOf = ({ example, wrap }, id) => `{"id":${id},"c":${wrap?.(example) ?? example}}`;
  const read = (changes) =>
    query('SELECT id, c FROM your_table ORDER BY id', sourceOf(changes[0].after, changes.map(lineOf)));
  return { all: [...byNewSchema.values()].map(read) };
}

export function observe({ all }) {
  const entries = [...byNewSchema.values()].flatMap((changes, group) =>
    changes.map(({ name, example }, id) => [
      name,
      { example, read: all[group].error ? `failed: ${all[group].error}` : all[group].value.rows[id].c },
    ]),
  );
  return Object.fromEntries(entries);
}
