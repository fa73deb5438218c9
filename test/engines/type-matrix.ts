import { isDeepStrictEqual } from 'node:util';
import { errorIn, rowsOf, selectAll, sourceOf, TABLE_TARGETS, tableOn } from './steps.js';
import { ATOMIC_TYPES, tableOf } from './type-cases.js';

const OLD_IDS = [1, 2];
const newIds = (index) => [10 * index + 11, 10 * index + 12];

function rowsWith(type, columns, ids) {
  const lines = type.values.map(
    (value, row) => `{"id":${ids[row]},${columns.map((column) => `"${column}":${value}`)}}`,
  );
  const schema = tableOf(Object.fromEntries(columns.map((column) => [column, type.schema])));
  // In UTC, timestamps with and without a zone would pass for one another.
  return sourceOf(schema, lines, { options: { timeZone: 'America/New_York' } });
}

/**
 * Every ordered pair of atomic types on every target: write under the old type, evolve, read back.
 * One table for each old type has a column for each new type, which saves some 1,200 tables.
 */
export function jobs(work) {
  const all = {};
  const columns = ATOMIC_TYPES.map((_type, index) => `c${index}`);
  const folder = (age, index) => `${work}/parquet/${age}${index}`;
  const toParquet = (path, source) => ({ op: 'write', format: 'parquet', path, source });
  all.parquet = [
    ...ATOMIC_TYPES.map((type, index) => toParquet(folder('old', index), rowsWith(type, ['c'], OLD_IDS))),
    ...ATOMIC_TYPES.map((type, index) => toParquet(folder('new', index), rowsWith(type, ['c'], newIds(index)))),
    ...columns.flatMap((_from, from) =>
      columns.map((_to, to) => selectAll({ parquet: [folder('old', from), folder('new', to)] })),
    ),
  ];
  for (const [index, from] of ATOMIC_TYPES.entries()) {
    const { lines } = rowsWith(from, ['c'], OLD_IDS);
    all[`spark ${from.name}`] = ATOMIC_TYPES.map((to) => selectAll({ ...rowsWith(to, ['c'], OLD_IDS), lines }));
    for (const target of TABLE_TARGETS) {
      const { create, append, run } = tableOn(target, `matrix_${index}`, work);
      const wide = rowsWith(from, columns, OLD_IDS);
      const others = ATOMIC_TYPES.map((to, position) => append(rowsWith(to, [columns[position]], newIds(position))));
      all[`${target} ${from.name}`] = [
        create(wide),
        append(wide),
        ...others.toSpliced(index, 1),
        run(selectAll().text),
      ];
    }
  }
  return all;
}

export function observe(results) {
  const count = ATOMIC_TYPES.length;
  const written = (type) => results[`spark ${type.name}`][ATOMIC_TYPES.indexOf(type)];
  const valuesIn = (result, column, ids) => rowsOf(result, ids).map((row) => row[column]);
  const observed = {};
  for (const [old, from] of ATOMIC_TYPES.entries()) {
    for (const [next, to] of ATOMIC_TYPES.entries()) {
      if (to === from) continue;
      const outcome = (setup, steps, column, hasNewRows = true) => {
        if (errorIn(setup)) return `old type refused: ${errorIn(setup)}`;
        const failure = errorIn([written(to), ...steps]);
        if (failure) return `failed: ${failure.replace(/\bc\d+\b/, 'c')}`;
        const isKept = (type, ids) =>
          isDeepStrictEqual(valuesIn(steps.at(-1), column, ids), valuesIn(written(type), 'c', OLD_IDS));
        if (!isKept(from, OLD_IDS)) return 'old values changed';
        return hasNewRows && !isKept(to, newIds(next)) ? 'new values changed' : 'kept';
      };
      const { parquet } = results;
      const cell = {
        spark: outcome([written(from)], [results[`spark ${from.name}`][next]], 'c', false),
        parquet: outcome([parquet[old]], [parquet[count + next], parquet[(2 + old) * count + next]], 'c'),
      };
      for (const target of TABLE_TARGETS) {
        const steps = results[`${target} ${from.name}`];
        cell[target] = outcome(steps.slice(0, 2), [steps[2 + next - Number(next > old)], steps.at(-1)], `c${next}`);
      }
      observed[`${from.name} -> ${to.name}`] = cell;
    }
  }
  return observed;
}
