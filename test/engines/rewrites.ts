import { diffSchemas } from '../helpers/schemas.js';
import { query, sourceOf } from './steps.js';
import { TYPE_PAIRS } from './type-cases.js';

export const REWRITES = TYPE_PAIRS.flatMap((pair) =>
  diffSchemas(pair.before, pair.after, { targets: ['parquet'] }).migrations.map((migration) => ({
    ...pair,
    migration,
  })),
);

/** For each pair of types, the copy's query must fail exactly when a check counts a row, and never make a NULL. */
export function jobs() {
  return Object.fromEntries(
    REWRITES.map(({ name, before, from, migration: { checks, statements } }) => {
      const stored = sourceOf(
        before,
        from.values.map((value, id) => `{"id":${id},"c":${value}}`),
      );
      const select = statements.at(-1).slice(statements.at(-1).indexOf('SELECT'));
      const nulls = `SELECT count_if(c IS NULL) AS n FROM (${select})`;
      return [name, [nulls, ...checks.map(({ sql }) => sql)].map((sql) => query(sql, stored))];
    }),
  );
}

export function observe(results) {
  const countIn = ({ value, error }) => error ?? Number(Object.values(value.rows[0])[0].replace('number ', ''));
  const outcomeOf = ({ name, from }) => {
    const [nulls, counted = 0] = results[name].map(countIn);
    if (nulls === 'USER_RAISED_EXCEPTION' && counted > 0) return 'counted, and refused';
    const storedNulls = from.values.filter((value) => value === 'null').length;
    return nulls === storedNulls && counted === 0 ? 'kept' : `${nulls} NULL, ${counted} counted`;
  };
  return Object.fromEntries(REWRITES.map((pair) => [pair.name, outcomeOf(pair)]));
}
