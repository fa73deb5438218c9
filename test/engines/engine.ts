import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';

const RELEASES = {
  '4.1': {
    versions: { spark: '4.1.4', delta: '4.4.1', iceberg: '1.12.0', 'json2spark-mapper': '0.1.0' },
    delta: 'delta-spark_4.1_2.13',
    iceberg: 'iceberg-spark-runtime-4.1_2.13',
  },
  '3.5': {
    versions: { spark: '3.5.10', delta: '3.3.3', iceberg: '1.12.0', 'json2spark-mapper': '0.1.0' },
    delta: 'delta-spark_2.12',
    iceberg: 'iceberg-spark-runtime-3.5_2.12',
  },
};

export const releaseName = process.env.SPARK_RELEASE ?? '4.1';
const release = RELEASES[releaseName];
export const versions = release.versions;

const here = import.meta.dirname;
const cache = process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache');
const home = join(cache, 'spark-schema-drift', Object.values(versions).join('-'));
const python = join(home, 'venv/bin/python');
const jars = join(home, 'jars');

export function install() {
  const done = join(home, 'installed');
  if (existsSync(done)) return;
  const run = (command, ...args) => execFileSync(command, args, { stdio: 'inherit' });
  mkdirSync(home, { recursive: true });
  run('python3', '-m', 'venv', '--clear', join(home, 'venv'));
  run(
    python,
    '-m',
    'pip',
    'install',
    '--quiet',
    `pyspark${releaseName === '3.5' ? '' : '[connect]'}==${versions.spark}`,
    'setuptools',
  );
  // It pins an old pyspark, but uses only the type classes.
  run(python, '-m', 'pip', 'install', '--quiet', '--no-deps', `json2spark-mapper==${versions['json2spark-mapper']}`);
  run(
    'mvn',
    ...['--quiet', '--batch-mode', '--file', join(here, 'pom.xml'), 'dependency:copy-dependencies'],
    ...[`-DoutputDirectory=${jars}`, `-DmarkersDirectory=${join(home, 'markers')}`, '-DincludeScope=runtime'],
    // Spark brings the rest itself, in versions that must not be shadowed.
    '-DincludeGroupIds=io.delta,io.unitycatalog,org.apache.iceberg',
    ...[`-Ddelta.artifact=${release.delta}`, `-Ddelta.version=${versions.delta}`],
    ...[`-Diceberg.artifact=${release.iceberg}`, `-Diceberg.version=${versions.iceberg}`],
  );
  writeFileSync(done, '');
}

/** Runs each job's steps on one Spark. `jobsIn` gets a scratch folder for the data. */
export async function runJobs(jobsIn) {
  const work = mkdtempSync(join(tmpdir(), 'engines-'));
  try {
    const [jobsFile, resultsFile] = [join(work, 'jobs'), join(work, 'results')];
    writeFileSync(jobsFile, JSON.stringify(jobsIn(work)));
    const { SPARK_HOME: _anotherSpark, ...inherited } = process.env;
    const env = {
      ...inherited,
      TZ: 'UTC',
      PYSPARK_PYTHON: python,
      SPARK_LOCAL_IP: '127.0.0.1',
      SPARK_LOCAL_HOSTNAME: 'localhost',
    };
    const driver = spawn(python, [join(here, 'driver.py'), jobsFile, resultsFile, jars, work], {
      env,
      cwd: work,
      stdio: 'inherit',
    });
    const [status] = await once(driver, 'close');
    if (status !== 0) throw new Error(`the Spark driver exited with ${status}`);
    return JSON.parse(readFileSync(resultsFile, 'utf8'));
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
