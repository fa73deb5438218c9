import { adviceFor, errorIn, holds, query, rowsOf, selectAll, sourceOf, TABLE_TARGETS, tableOn } from './steps.js';
import { STRUCTURE_CASES } from './structure-cases.js';

const ENFORCED = { enforce: true };

/** Each structural change on every target, and then the statements that we advise for it. */
export function jobs(work) {
  const all = {};
  for (const [index, change] of STRUCTURE_CASES.entries()) {
    const stored = sourceOf(change.before, change.stored, ENFORCED);
    const fresh = sourceOf(change.after, change.fresh, ENFORCED);
    const [oldFolder, newFolder] = ['old', 'new'].map((age) => `${work}/parquet/structure_${index}_${age}`);
    all[`spark ${change.name}`] = [
      query(change.query, stored),
      selectAll(fresh),
      query(change.query, sourceOf(change.after, change.stored)),
      { op: 'conform', by: 'createDataFrame', source: sourceOf(change.after, change.stored) },
    ];
    all[`parquet ${change.name}`] = [
      { op: 'write', format: 'parquet', path: oldFolder, source: stored },
      { op: 'write', format: 'parquet', path: newFolder, source: fresh },
      query(change.query, { parquet: [oldFolder, newFolder] }),
      selectAll({ parquet: [oldFolder, newFolder] }),
    ];
    for (const target of TABLE_TARGETS) {
      const { create, append, run } = tableOn(target, `structure_${index}`, work);
      all[`${target} ${change.name}`] = [
        create(stored),
        append(stored),
        append(fresh),
        run(change.query),
        run(selectAll().text),
      ];
      if (isAdvised(change, target))
        all[`advice ${target} ${change.name}`] = followAdvice(change, target, `advised_${index}`, work);
    }
  }
  return all;
}

// Delta's two targets share their statements but for widening, which the first one's advice turns on.
function isAdvised(change, target) {
  return target !== 'delta-widening' && adviceFor(change, target, 'table').length > 0;
}

function followAdvice(change, target, name, work) {
  const statements = adviceFor(change, target, 'table').flatMap((sql) => sql.split(';\n'));
  const old = tableOn(target, name, work);
  const next = statements.some((sql) => sql.startsWith('CREATE')) ? tableOn(target, `${name}_v2`, work) : old;
  const stored = sourceOf(change.before, change.stored, ENFORCED);
  const fresh = sourceOf(change.after, change.fresh, ENFORCED);
  // A copy does not inherit the table's properties; the advice says so.
  const properties = "ALTER TABLE your_table SET TBLPROPERTIES ('write.spark.accept-any-schema' = 'true')";
  const ownProperties = target === 'iceberg' ? [next.run(properties)] : [];
  return [
    old.create(stored),
    old.append(stored),
    ...statements.map(old.run),
    ...ownProperties,
    next.append(fresh),
    next.run(selectAll().text),
  ];
}

export function observe(results) {
  const observed = {};
  for (const change of STRUCTURE_CASES) {
    const [oldAnswer, freshRows, newAnswer, enforced] = results[`spark ${change.name}`];
    const onTable = (steps, setupCount) => {
      if (errorIn(steps.slice(0, setupCount))) return `old type refused: ${errorIn(steps.slice(0, setupCount))}`;
      if (errorIn(steps)) return `failed: ${errorIn(steps)}`;
      if (!holds(rowsOf(steps.at(-2), [1]), oldAnswer.value.rows)) return 'old values changed';
      return holds(rowsOf(steps.at(-1), [2]), freshRows.value.rows) ? 'kept' : 'new values changed';
    };
    const failure = errorIn([oldAnswer, freshRows, newAnswer, enforced]);
    const cell = {
      spark: failure
        ? `failed: ${failure}`
        : holds(newAnswer.value.rows, oldAnswer.value.rows)
          ? 'kept'
          : 'old values changed',
      parquet: onTable(results[`parquet ${change.name}`], 1),
    };
    for (const target of TABLE_TARGETS) {
      cell[target] = onTable(results[`${target} ${change.name}`], 2);
      const steps = results[`advice ${target} ${change.name}`];
      if (!steps) continue;
      const isKept = !errorIn(steps) && holds(rowsOf(steps.at(-1), [2]), freshRows.value.rows);
      const outcome = errorIn(steps) ? `failed: ${errorIn(steps)}` : isKept ? 'kept' : 'new values changed';
      cell[`${target} after advice`] = {
        sql: adviceFor(change, target, 'table'),
        outcome,
        storedRow: steps.at(-1).value?.rows[0],
      };
    }
    observed[change.name] = cell;
  }
  return observed;
}
