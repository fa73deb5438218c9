import { adviceFor, query, sourceOf } from './steps.js';
import { TYPE_PAIRS } from './type-cases.js';

const REWRITES = TYPE_PAIRS.flatMap((pair) =>
  adviceFor(pair, 'parquet', 'table').map((sql) => ({ ...pair, select: sql.slice(sql.indexOf('SELECT')) })),
);

/** The query of the table rewrite for each pair of types: it must run, and give the new type. */
export function jobs() {
  const stored = ({ before, from }) =>
    sourceOf(
      before,
      from.values.map((value, id) => `{"id":${id},"c":${value}}`),
    );
  return { all: REWRITES.map((pair) => query(pair.select, stored(pair))) };
}

export function observe({ all }) {
  return Object.fromEntries(
    REWRITES.map(({ name }, index) => [name, all[index].value?.types.c ?? `failed: ${all[index].error}`]),
  );
}
