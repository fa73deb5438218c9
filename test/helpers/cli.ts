import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { CLEAN_ENV } from './repository.js';

export const ROOT = join(import.meta.dirname, '../..');
export const CLI = join(ROOT, 'dist/cli/index.js');

/** Runs the built CLI. */
export function cli(cwd, args, env = {}, input = undefined) {
  const options = { cwd, input, env: { ...CLEAN_ENV, ...env }, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], options);
  return { status, stdout, stderr };
}

export function cliJson(cwd, args, env = {}) {
  const result = cli(cwd, [...args, '--format', 'json'], env);
  if (result.stdout === '') throw new Error(result.stderr);
  return { ...result, report: JSON.parse(result.stdout) };
}
