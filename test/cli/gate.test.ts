import { describe, expect, test } from 'vitest';
import { cli, cliJson } from '../helpers/cli.js';
import { Repo } from '../helpers/repository.js';
import { findingsOf, INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

const CONFIG = '.spark-schema-drift.yml';

/** `total` narrows, and `note` stops being required. */
function changed(config) {
  const repo = new Repo({ 'order.json': objectOf({ total: LONG, note: STRING }, ['note']), [CONFIG]: config });
  return repo.write({ 'order.json': objectOf({ total: INT, note: STRING }) });
}

const waiver = (keys) => `accept:\n  - {file: order.json, reason: backfilled, ${keys}}`;

test.each([
  ['', [], 1, { breaking: 1, warning: 1 }],
  ['fail-on: never', [], 0, { breaking: 1 }],
  ['fail-on: never', ['--fail-on', 'breaking'], 1, { breaking: 1 }],
  ['rules: {type-narrowed: warning}', [], 0, { breaking: 0, warning: 2 }],
  ['rules: {type-narrowed: "off"}', ['--fail-on', 'warning'], 1, { breaking: 0, warning: 1 }],
  ['rules: {type-narrowed: off, nullability-relaxed: breaking}', [], 1, { breaking: 1, warning: 0 }],
  [waiver('column: total, rule: type-narrowed'), [], 0, { breaking: 0, warning: 1, accepted: 1 }],
  [waiver('until: 2999-01-01'), [], 0, { accepted: 2 }],
  [waiver('column: note'), [], 1, { breaking: 1, accepted: 1 }],
  [waiver('rule: type-changed'), [], 1, { accepted: 0 }],
  ['accept: [{file: "*.json", reason: all}]', [], 0, { accepted: 2 }],
])('the config %j with %j exits %i', (config, args, status, summary) => {
  expect(cliJson(changed(config).path, ['check', ...args])).toMatchObject({
    status,
    report: { summary, passed: status === 0 },
  });
});

test('an accepted finding stays visible, with its reason', () => {
  const { stdout } = cli(changed(waiver('column: total')).path, ['check', '--format', 'markdown']);
  expect(stdout).toMatch(/☑️ \*\*`total`\*\* `LongType` → `IntegerType` .*accepted by waiver: backfilled/);
});

test('an expired waiver accepts nothing and is named', () => {
  const { status, stdout } = cli(changed(waiver('column: total, until: 2020-02-29')).path, ['check']);
  expect([status, stdout]).toEqual([
    1,
    expect.stringContaining('The waiver for `order.json`, column `total` expired on 2020-02-29'),
  ]);
});

test.each(['total', "a.b 'c' `d`: #e\n", 'true', '12'])(
  'the waiver that the report prints for %j works as pasted',
  (name) => {
    const repo = new Repo({ 'my [1].json': objectOf({ [name]: LONG }) }).write({
      'my [1].json': objectOf({ [name]: INT }),
    });
    const [, , pasted] = /(`{3,})yaml\n(.*?)\n\1/s.exec(cli(repo.path, ['check', '--format', 'markdown']).stdout);
    expect(cliJson(repo.write({ [CONFIG]: pasted }).path, ['check']).report.summary).toMatchObject({
      breaking: 0,
      accepted: 1,
    });
  },
);

test('one edit of a shared file has one waiver, which covers no other edit', () => {
  const users = Object.fromEntries(
    [...'abcdef'].map((name) => [`${name}.json`, objectOf({ user: { $ref: 'user.json' } })]),
  );
  const repo = new Repo({ ...users, 'user.json': objectOf({ id: LONG, age: LONG }) }).write({
    'user.json': objectOf({ id: INT, age: LONG }),
  });
  const { stdout } = cli(repo.path, ['check', '--format', 'markdown']);
  expect(stdout.match(/`maximum: 1000000` added/g)).toHaveLength(1);
  repo.write({
    [CONFIG]: /```yaml\n(accept:\n.*?)\n```/s.exec(stdout)[1],
    'user.json': objectOf({ id: INT, age: INT }),
  });
  expect(cliJson(repo.path, ['check']).report.summary).toMatchObject({ breaking: 7, accepted: 7 });
});

test('the edit that the report advises keeps the type', () => {
  const repo = changed('');
  const [finding] = findingsOf(cliJson(repo.path, ['check']).report);
  const pin = JSON.parse(
    `{${/`(".*")`/.exec(finding.advice.find(({ text }) => text.includes('x-spark-type')).text)[1]}}`,
  );
  repo.write({ 'order.json': objectOf({ total: { ...INT, ...pin }, note: STRING }, ['note']) });
  expect(findingsOf(cliJson(repo.path, ['check']).report)).toEqual([]);
});

describe('a bad config exits 2 and names the line', () => {
  test.each([
    ['target: [delta]', ':1: unknown key `target`. Did you mean `targets`?'],
    ['rules:\n  type-narowed: safe', ':2: unknown rule `type-narowed`. Did you mean `type-narrowed`?'],
    ['rules: {type-narrowed: fine}', ':1: unknown value for `type-narrowed`: `fine`'],
    ['accept:\n  - {file: order.json}', ':2: a waiver needs a `reason`'],
    [waiver('colum: total'), ':2: unknown waiver key `colum`. Did you mean `column`?'],
    [waiver('until: 2027-02-30'), ':2: `2027-02-30` is not a date'],
    ['formats: {money: decimal(}', ':1: `decimal(` is not a Spark type'],
    ['refs: {"https://example.com/": ../elsewhere}', ':1: `../elsewhere` leads out of the repository'],
    ['- schemas', ':1: expected a mapping'],
  ])('%j', (config, message) => {
    expect(cli(changed('').write({ [CONFIG]: config }).path, ['check'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(CONFIG + message),
    });
  });
});

test('a fingerprint follows the change, not its line or its wording', () => {
  const repo = changed('');
  const fingerprint = () =>
    findingsOf(cliJson(repo.path, ['check']).report).find(({ column }) => column === 'total').fingerprint;
  const first = fingerprint();
  repo.write({ 'order.json': { title: 'Order', ...objectOf({ total: { ...INT, maximum: 999999 }, note: STRING }) } });
  expect(fingerprint()).toBe(first);
  repo.write({ 'order.json': objectOf({ total: { ...INT, maximum: 9 }, note: STRING }) });
  expect(fingerprint()).not.toBe(first);
});

test('SARIF has what code scanning requires', () => {
  const sarif = JSON.parse(cli(changed(waiver('column: note')).path, ['check', '--format', 'sarif']).stdout);
  const [{ tool, results }] = sarif.runs;
  const described = {
    shortDescription: { text: expect.any(String) },
    fullDescription: { text: expect.any(String) },
    help: { text: expect.any(String) },
  };
  const location = {
    physicalLocation: { artifactLocation: { uri: 'order.json' }, region: { startLine: 7, endLine: 7, startColumn: 1 } },
  };
  expect(sarif).toMatchObject({ version: '2.1.0', $schema: expect.any(String) });
  expect(results).toMatchObject([
    {
      ruleId: 'type-narrowed',
      level: 'error',
      locations: [location],
      partialFingerprints: { 'sparkSchemaDrift/v1': expect.any(String) },
    },
    { ruleId: 'nullability-relaxed', level: 'note', suppressions: [{ justification: 'backfilled' }] },
  ]);
  for (const { ruleId, ruleIndex } of results)
    expect(tool.driver.rules[ruleIndex]).toMatchObject({ id: ruleId, ...described });
});

test('an accepted break is no error in SARIF, because GitHub ignores suppressions', () => {
  const { stdout } = cli(changed(waiver('column: total')).path, ['check', '--format', 'sarif']);
  const levels = JSON.parse(stdout).runs[0].results.map(({ ruleId, level }) => `${ruleId} ${level}`);
  expect(levels.sort()).toEqual(['nullability-relaxed warning', 'type-narrowed note']);
  expect(stdout).not.toContain('primaryLocationLineHash');
});

test('the GitLab report has the fields that Code Quality requires', () => {
  const { status, stdout } = cli(changed('').path, ['check', '--format', 'gitlab']);
  const entry = (check_name, severity, begin) => ({
    description: expect.any(String),
    check_name,
    fingerprint: expect.stringMatching(/^[\da-f]+$/),
    severity,
    location: { path: 'order.json', lines: { begin } },
  });
  expect([status, JSON.parse(stdout)]).toEqual([
    1,
    [entry('type-narrowed', 'critical', 7), entry('nullability-relaxed', 'minor', 1)],
  ]);
});

test('in JUnit only what fails the gate is a failure, and names stay text', () => {
  const repo = changed(waiver('column: note')).write({ 'a<&>.schema.json': '{' });
  const { status, stdout } = cli(repo.path, ['check', '--format', 'junit']);
  expect(status).toBe(2);
  expect(stdout).toContain('<testsuite name="spark-schema-drift" tests="3" failures="1" errors="1" skipped="1">');
  expect(stdout).toContain('classname="a&#60;&#38;&#62;.schema.json"');
  expect([...stdout.matchAll(/<(failure|error|skipped) /g)].map(([, name]) => name)).toEqual([
    'error',
    'failure',
    'skipped',
  ]);
});

test('--staged reads the index, whatever the work tree holds', () => {
  const repo = changed('');
  expect(cli(repo.path, ['check', '--staged']).status).toBe(0);
  repo.git('add', 'order.json');
  repo.write({ 'order.json': objectOf({ total: LONG, note: STRING }, ['note']) });
  expect([cli(repo.path, ['check', '--staged']).status, cli(repo.path, ['check']).status]).toEqual([1, 0]);
});
