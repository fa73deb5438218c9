import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, ROOT } from '../support/cli.js';
import { CLEAN_ENV, scratchFolder, writeFiles } from '../support/repository.js';

const DIFF = ['diff', 'examples/before/order.json', 'examples/after/order.json'];
const FAILED = { status: 1, stdout: expect.stringContaining('Failed. 2 breaking'), stderr: '' };

const runWith = (folder, env = {}) => cli(ROOT, DIFF, { XDG_CACHE_HOME: folder, ...env });
const cacheIn = (folder) => join(folder, 'spark-schema-drift', `diff-${process.arch}`);

test('compiled code is kept by the first run, and used as it is by the next', () => {
  const folder = scratchFolder();
  const first = runWith(folder);
  const { ino } = statSync(cacheIn(folder));
  expect(first).toEqual(FAILED);
  expect(runWith(folder)).toEqual(first);
  expect(statSync(cacheIn(folder)).ino).toBe(ino);
});

test.each([
  ['emptied', () => ''],
  ['cut short', (bytes) => bytes.subarray(0, -1000)],
])('a cache that was %s is replaced', (_name, damage) => {
  const folder = scratchFolder();
  runWith(folder);
  const damaged = damage(readFileSync(cacheIn(folder)));
  writeFileSync(cacheIn(folder), damaged);
  expect(runWith(folder)).toEqual(FAILED);
  expect(statSync(cacheIn(folder)).size).toBeGreaterThan(damaged.length);
});

test('another release of the same length does not run the old code', () => {
  const [folder, other] = [scratchFolder(), scratchFolder()];
  runWith(folder);
  cpSync(join(ROOT, 'dist'), other, { recursive: true });
  const main = join(other, 'cli/main.js');
  writeFileSync(main, readFileSync(main, 'utf8').replace("'Passed' : 'Failed'", "'Passed' : 'Flawed'"));
  const env = { ...CLEAN_ENV, XDG_CACHE_HOME: folder };
  const { stdout } = spawnSync(process.execPath, [join(other, 'cli/index.js'), ...DIFF], { cwd: ROOT, env });
  expect(String(stdout)).toContain('Flawed. 2 breaking');
});

test.each(['CI', 'NODE_DISABLE_COMPILE_CACHE'])('nothing is kept when %s is set', (name) => {
  const folder = scratchFolder();
  expect(runWith(folder, { [name]: '1' })).toEqual(FAILED);
  expect(readdirSync(folder)).toEqual([]);
});

test('a folder that cannot be written is no error', () => {
  expect(runWith(join(writeFiles(scratchFolder(), { file: 'text' }), 'file'))).toEqual(FAILED);
});
