import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cliJson } from '../helpers/cli.js';
import { CLEAN_ENV, linkTo, Repo, scratchFolder, writeFiles } from '../helpers/repository.js';
import { brief, INT, LONG, objectOf } from '../helpers/schemas.js';

const REAL_GIT = execFileSync('which', ['git'], { encoding: 'utf8' }).trim();
const REFERRED_TO = { 'order.json': objectOf({ n: { $ref: 'count.json' } }), 'count.json': LONG };

/** An environment in which `script` runs before each git command. */
function withGit(script) {
  const folder = writeFiles(scratchFolder(), { git: `#!/bin/sh\n${script}\nexec ${REAL_GIT} "$@"\n` });
  chmodSync(join(folder, 'git'), 0o755);
  return { PATH: `${folder}:${CLEAN_ENV.PATH}` };
}

/** The findings, and the number of git processes. */
function watchedCheck(files, edits, bystanders = 3) {
  const others = Array.from({ length: bystanders }, (_, index) => [
    `other/s${index}.json`,
    objectOf({ [`f${index}`]: { $ref: '../shared.json' } }),
  ]);
  const repo = new Repo({ ...files, ...Object.fromEntries(others) }).write(edits);
  const log = join(scratchFolder(), 'log');
  const env = withGit(`echo started >>${log}`);
  const { report } = cliJson(repo.path, ['check'], env);
  const lines = readFileSync(log, 'utf8').split('\n');
  return { findings: brief(report), processes: lines.filter((line) => line === 'started').length };
}

const eventWith = (n, $ref) => ({ $id: 'https://example.com/event', ...objectOf({ n, shared: { $ref } }) });

test('the number of git processes is the same among few schemas and among many', () => {
  const [few, many] = [2, 300].map((count) => watchedCheck(REFERRED_TO, { 'count.json': INT }, count));
  expect(many.findings).toContain('order.json type-narrowed n');
  expect(many.processes).toBe(few.processes);
});

test('nor does it grow with a chain of $refs', () => {
  const [short, long] = [6, 40].map((length) => {
    const chain = Array.from({ length }, (_, index) => [
      `c${index}.json`,
      objectOf({ next: { $ref: `c${index + 1}.json` } }),
    ]);
    const files = { ...Object.fromEntries(chain), 'event.json': eventWith(LONG, 'c0.json') };
    return watchedCheck(files, { 'event.json': eventWith(INT, 'c0.json') });
  });
  expect(long.findings).toEqual(['event.json type-narrowed n']);
  expect(long.processes).toBe(short.processes);
});

test.each([
  ['pathspecs are literal', () => ({ GIT_LITERAL_PATHSPECS: '1' })],
  ['the locale is Turkish', () => ({ LC_ALL: 'tr_TR.UTF-8' })],
])('a referrer is found when %s', (_name, env) => {
  const repo = new Repo(REFERRED_TO).write({ 'count.json': INT });
  expect(brief(cliJson(repo.path, ['check'], env()).report)).toContain('order.json type-narrowed n');
});

test("a referrer is found whatever git's config, attributes and sparse checkout say", () => {
  const repo = new Repo({
    'far/order.json': objectOf({ n: { $ref: '../count.json' } }),
    'count.json': LONG,
    '.gitattributes': '*.json binary diff=blank',
  });
  const settings = {
    'grep.patternType': 'fixed',
    'color.ui': 'always',
    'submodule.recurse': 'true',
    'diff.blank.textconv': 'true',
  };
  for (const setting of Object.entries(settings)) repo.git('config', ...setting);
  repo.git('sparse-checkout', 'set', 'near');
  repo.write({ 'count.json': INT });
  expect(brief(cliJson(repo.path, ['check']).report)).toContain('far/order.json type-narrowed n');
});

test('a file that git cannot read is not taken to be innocent', () => {
  const repo = new Repo(REFERRED_TO);
  const blob = repo.git('rev-parse', 'HEAD:order.json');
  repo.commitOn('feature', { 'count.json': INT });
  rmSync(join(repo.path, '.git/objects', blob.slice(0, 2), blob.slice(2)));
  const { status, report } = cliJson(repo.path, ['check', '--head', 'feature']);
  expect(report.errors).toMatchObject([{ file: 'order.json' }]);
  expect(status).toBe(2);
});

test.each([
  ['latest.json', { 'latest.json': linkTo('lib/count.json') }],
  ['"my\n      link/count.json"', { 'my link': linkTo('lib') }],
  ['acme-count.json', { linked: linkTo('lib'), '.spark-schema-drift.yml': 'refs: {acme-: linked}' }],
])('a change behind %j is followed back through a symlink', ($ref, files) => {
  const repo = new Repo({ ...files, 'order.yaml': `properties:\n  n:\n    $ref: ${$ref}\n`, 'lib/count.json': LONG });
  repo.write({ 'lib/count.json': INT });
  expect(brief(cliJson(repo.path, ['check']).report)).toContain('order.yaml type-narrowed n');
});

test('the config file is read through a chain of symlinks', () => {
  const links = { '.spark-schema-drift.yml': linkTo('settings/drift.yml'), settings: linkTo('real') };
  const repo = new Repo({ ...links, 'real/drift.yml': 'fail-on: never', 'a.json': objectOf({ n: LONG }) });
  const { status, report } = cliJson(repo.write({ 'a.json': objectOf({ n: INT }) }).path, ['check']);
  expect([status, report.summary.breaking]).toEqual([0, 1]);
});
