import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { programOnPath } from '../../src/host/git/process.js';
import { CLI, cli, cliJson } from '../helpers/cli.js';
import { NARROWED, ORDER, told } from '../helpers/containers.js';
import { CLEAN_ENV, linkTo, Repo, scratchFolder, writeFiles } from '../helpers/repository.js';
import { objectOf, STRING } from '../helpers/schemas.js';

test('globs may have backslashes', () => {
  const repo = new Repo({ 'schemas/a.json': ORDER, 'schemas/old/b.json': ORDER });
  repo.write({ 'schemas/a.json': NARROWED, 'schemas/old/b.json': NARROWED });
  const { report } = cliJson(repo.path, ['check', '.\\schemas\\', '--exclude', 'schemas\\old']);
  expect(told(report)).toEqual(['schemas/a.json type-narrowed total']);
});

test('the empty file that a shell makes for the report is no schema', () => {
  const repo = new Repo({ 'a.json': ORDER }).write({ 'quality.json': '' });
  expect(cli(repo.path, ['check', '**/*.json']).status).toBe(0);
});

test('the hook before a merge commit passes a break that the base branch brings', () => {
  const repo = new Repo({ 'a.json': ORDER });
  repo.commitOn('feature', { 'notes.txt': 'x' });
  repo.commit({ 'a.json': NARROWED });
  writeFiles(repo.path, {
    '.git/hooks/pre-merge-commit': `#!/bin/sh\nexec "${process.execPath}" "${CLI}" check --staged\n`,
  });
  chmodSync(join(repo.path, '.git/hooks/pre-merge-commit'), 0o755);
  repo.git('switch', '--quiet', 'feature');
  repo.git('merge', '--no-edit', 'main');
  expect(repo.git('log', '-1', '--format=%s')).toContain('Merge');
});

test('a link that git wrote as a text file is followed', () => {
  const clone = new Repo({ 'a.json': ORDER, 'latest.json': linkTo('a.json') }).clone('--config', 'core.symlinks=false');
  expect(cli(clone.path, ['map', 'latest.json']).stdout).toContain('total: long');
});

test('an absolute path may lead through a link to the repository', () => {
  const repo = new Repo({ 'a.json': ORDER }).write({ 'a.json': NARROWED });
  const link = join(scratchFolder(), 'link');
  symlinkSync(repo.path, link);
  expect(cli(link, ['check', join(link, 'a.json')]).status).toBe(1);
});

test('git is looked for in absolute folders of the PATH alone', () => {
  const folder = writeFiles(scratchFolder(), { 'git.exe': '' });
  expect(programOnPath('git.exe', ['.', '', folder].join(delimiter))).toBe(join(folder, 'git.exe'));
});

test('export writes no name that Windows reserves', () => {
  const repo = new Repo({ 'all.json': { $defs: { AUX: ORDER, User: ORDER } } });
  cli(repo.path, ['export', '--out', 'out']);
  expect(readdirSync(join(repo.path, 'out/all')).map((name) => name.split('.')[0])).toEqual(['AUX_', 'User']);
});

test('an export that stopped halfway can be run again', () => {
  const wide = objectOf(Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`f${index}`, STRING])));
  const repo = new Repo({ 'a.json': ORDER, 'z.json': wide });
  expect(withSmallDisk(repo, 'export --out out').status).toBe(2);
  expect(cli(repo.path, ['export', '--out', 'out']).status).toBe(0);
  expect(cli(repo.path, ['export', '--out', 'out', '--check']).status).toBe(0);
});

/** Runs the CLI where no file can grow past 4 kB or so. */
function withSmallDisk(repo, args) {
  const command = `trap '' XFSZ; ulimit -f 8; exec "${process.execPath}" "${CLI}" ${args}`;
  return spawnSync('sh', ['-c', command], { cwd: repo.path, env: CLEAN_ENV, encoding: 'utf8' });
}

test('output that the disk cuts short exits 2', () => {
  const wide = objectOf(Object.fromEntries(Array.from({ length: 900 }, (_, index) => [`f${index}`, STRING])));
  const { status, stderr } = withSmallDisk(new Repo({ 'a.json': wide }), 'map a.json > out.txt');
  expect([status, stderr]).toEqual([2, expect.stringContaining('could not be written')]);
});

test.each(['tree', 'ddl', 'json', 'python'])('map prints no workflow command as %s', (format) => {
  const folder = writeFiles(scratchFolder(), { 'a.json': objectOf({ 'x\n::error::a': STRING, '##[error]b': STRING }) });
  const { stdout, status } = cli(folder, ['map', 'a.json', '--format', format]);
  expect(status).toBe(0);
  expect(stdout).not.toMatch(/^\s*::|##\[/m);
});

test('no two JUnit tests have one name', () => {
  const repo = new Repo({ 'a.json': ORDER, 'b.json': ORDER }).write({ 'a.json': NARROWED, 'b.json': NARROWED });
  const names = cli(repo.path, ['check', '--format', 'junit']).stdout.match(/(?<=<testcase .*) name="[^"]*"/g);
  expect(new Set(names).size).toBe(2);
});
