import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

export const SHARED = {
  root: import.meta.dirname,
  oxc: { include: /\.c?ts$/ },
  logLevel: 'error',
  test: {
    globalSetup: 'build/compile-validators.mjs',
    // It imports JSON in a way that only a bundler reads.
    server: { deps: { inline: ['@actions/workflow-parser'] } },
    // The end-to-end tests mostly wait for other processes.
    maxWorkers: '100%',
    // This only ends a test that hangs. On a busy machine, a sound one may take many times as long as usual.
    testTimeout: 1_200_000,
  },
} as const;

const STARTS_PROCESSES = /helpers\/(action|cli|git-server|readers|repository)\.js|node:child_process/;
const folder = `${import.meta.dirname}/test`;
const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.test.ts'));

function project(name, startsProcesses) {
  const own = files.filter(
    (file) => STARTS_PROCESSES.test(readFileSync(`${folder}/${file}`, 'utf8')) === startsProcesses,
  );
  return {
    ...SHARED,
    test: { ...SHARED.test, name, include: own.map((file) => `test/${file.replaceAll('\\', '/')}`) },
  };
}

export default defineConfig({
  logLevel: 'error',
  test: { maxWorkers: '100%', projects: [project('unit', false), project('end-to-end', true)] },
});
