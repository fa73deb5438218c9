import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as advice from './advice.js';
import * as claims from './claims.js';
import { install, releaseName, runJobs, versions } from './engine.js';
import * as examples from './examples.js';
import * as guards from './guards.js';
import * as harm from './harm.js';
import * as json2spark from './json2spark.js';
import * as migrations from './migrations.js';
import { formatObservations } from './observations.js';
import * as ownTables from './own-tables.js';
import * as printers from './printers.js';
import * as production from './production.js';
import * as queries from './queries.js';
import * as rewrites from './rewrites.js';
import * as structures from './structures.js';
import * as types from './type-matrix.js';

const SUITES = {
  types,
  structures,
  advice,
  examples,
  rewrites,
  migrations,
  production,
  guards,
  queries,
  harm,
  claims,

  ownTables,
  printers,
  json2spark,
};
const chosen = process.env.CORPUS ? ['printers'] : (process.env.SUITES?.split(',') ?? Object.keys(SUITES));

test(`Spark ${releaseName} runs ${chosen.join(', ')}`, async () => {
  install();
  let jobs = [];
  const results = await runJobs((work) => {
    jobs = chosen.flatMap((suite) =>
      Object.entries(SUITES[suite].jobs(work)).map(([name, steps]) => ({ suite, name, steps })),
    );
    return jobs.map(({ steps }) => steps);
  });
  const resultsOf = (suite) =>
    Object.fromEntries(jobs.flatMap((job, index) => (job.suite === suite ? [[job.name, results[index]]] : [])));
  const observed = Object.fromEntries(chosen.map((suite) => [suite, SUITES[suite].observe(resultsOf(suite))]));
  expect(results).toHaveLength(jobs.length);
  if (process.env.CORPUS) {
    console.log(observed.printers);
    expect(observed.printers.disagreements).toEqual([]);
    return;
  }
  const file = join(import.meta.dirname, `observed/spark-${releaseName}.json`);
  const kept = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
  writeFileSync(file, formatObservations({ ...kept, versions, ...observed }));
});
