import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sourceDigest } from '../../build/source-digest.mjs';
import { CLEAN_ENV } from './repository.js';

export const ROOT = join(import.meta.dirname, '../..');
export const CLI = join(ROOT, 'dist/cli/index.js');

let builtFrom: string | undefined;

/** A test of an old build would pass or fail for the wrong reason. */
export function requireCurrentBuild() {
  builtFrom ??= readFileSync(join(ROOT, 'dist/source.sha256'), 'utf8') === sourceDigest() ? 'this source' : 'another';
  if (builtFrom !== 'this source') throw new Error('dist/ is stale: run "npm run bundle" first.');
}

/** Runs the built CLI. */
export function cli(cwd, args, env = {}, input = undefined) {
  requireCurrentBuild();
  const options = { cwd, input, env: { ...CLEAN_ENV, ...env }, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], options);
  return { status, stdout, stderr };
}

export function cliJson(cwd, args, env = {}) {
  const result = cli(cwd, [...args, '--format', 'json'], env);
  if (result.stdout === '') throw new Error(result.stderr);
  return { ...result, report: JSON.parse(result.stdout) };
}
