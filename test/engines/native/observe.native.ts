import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { formatObservations } from '../observations.js';
import { MONETDB_JOBS, VELOX_JOBS } from './cases.js';

const versions = { monetdbe: '0.11', pyvelox: '0.2.0' };

test('MonetDB and Velox run what we write for them', () => {
  const home = mkdtempSync(join(tmpdir(), 'native-'));
  onTestFinished(() => rmSync(home, { recursive: true }));
  const python = join(home, 'bin/python');
  // monetdbe has no wheel for a later Python.
  execFileSync(process.env.PYTHON ?? 'python3.10', ['-m', 'venv', home]);
  const packages = Object.entries(versions).map((pair) => pair.join('=='));
  execFileSync(python, [
    '-m',
    'pip',
    'install',
    '--quiet',
    '--only-binary',
    ':all:',
    'numpy<2',
    'setuptools<80',
    ...packages,
  ]);
  const run = (engine, jobs) =>
    JSON.parse(
      execFileSync(python, [join(import.meta.dirname, 'driver.py'), engine], {
        input: JSON.stringify(jobs),
        encoding: 'utf8',
      }),
    );

  const rows = run(
    'monetdb',
    Object.values(MONETDB_JOBS).map(([statements]) => statements),
  );
  const values = run('velox', VELOX_JOBS);

  expect([rows.length, values.length]).toEqual([Object.keys(MONETDB_JOBS).length, VELOX_JOBS.length]);
  const monetdb = Object.fromEntries(
    Object.entries(MONETDB_JOBS).map(([name, [sql]], index) => [name, { result: rows[index], sql }]),
  );
  const velox = Object.fromEntries(VELOX_JOBS.map(({ path }, index) => [path, values[index]]));
  writeFileSync(join(import.meta.dirname, '../observed/native.json'), formatObservations({ versions, monetdb, velox }));
});
