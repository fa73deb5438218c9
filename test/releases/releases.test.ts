import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { renderReport } from '../../src/index.js';
import { REPORT_FORMATS } from '../../src/render/render.js';
import { LABEL, PullRequest } from '../helpers/action.js';
import { cli, cliJson } from '../helpers/cli.js';
import { Repo } from '../helpers/repository.js';
import { findingsOf } from '../helpers/schemas.js';
import { AFTER, BEFORE, SNAPSHOTS, TABLE } from './scenario.mjs';

const records = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.json'));
const changed = () => new Repo(BEFORE).write(AFTER);

/** Each key with the keys above it, such as `.schemas[].file`. */
function keysOf(value, path = '') {
  if (Array.isArray(value)) return value.flatMap((item) => keysOf(item, `${path}[]`));
  if (value === null || typeof value !== 'object') return [path];
  return Object.entries(value).flatMap(([key, child]) => keysOf(child, `${path}.${key}`));
}

describe.each(records)('what the release in %s wrote', (name) => {
  const { report, waivers, comment, listing, verification, exported, replay, tables } = JSON.parse(
    readFileSync(join(import.meta.dirname, name), 'utf8'),
  );

  test('its report has no key or finding that is gone, and still renders', () => {
    const now = cliJson(changed().path, ['check', '--target', 'delta']).report;
    const lasting = (each) =>
      findingsOf(each)
        .map(({ rule, level, column, fingerprint }) => `${rule} ${level} ${column} ${fingerprint}`)
        .sort();
    expect(keysOf(now)).toEqual(expect.arrayContaining(keysOf(report)));
    expect([now.version, now.summary, lasting(now)]).toEqual([report.version, report.summary, lasting(report)]);
    for (const format of REPORT_FORMATS.filter((each) => each !== 'sql'))
      expect(renderReport(report, format)).toContain('order.json');
  });

  test('its waivers accept', () => {
    expect(cliJson(changed().write({ '.spark-schema-drift.yml': waivers }).path, ['check']).report).toMatchObject({
      passed: true,
      summary: { accepted: report.summary.breaking },
    });
  });

  test('its comment keeps the approval, also once the base has approvers', async () => {
    const pull = await PullRequest.open({ ...BEFORE, '.spark-schema-drift.yml': 'approvers: [lead]' }, AFTER);
    // A release that knew no `approvers` did not record who set the label.
    pull.github.addLabel(LABEL, undefined, /"by":"(\w+)"/.exec(comment)?.[1]);
    pull.github.addComment(pull.github.login, comment);
    expect((await pull.run({ inputs: { 'comment-key': 'stored' } })).status).toBe(0);
    expect(pull.github.comments).toHaveLength(1);
  });

  test.runIf(replay)(
    '`replay` has all its keys and verdicts, and `verify` says all that it said of every table',
    () => {
      const repo = new Repo(BEFORE);
      repo.commit(AFTER);
      const now = cliJson(repo.path, ['replay']).report;
      expect(keysOf(now)).toEqual(expect.arrayContaining(keysOf(replay)));
      expect([now.version, now.commits]).toMatchObject([
        replay.version,
        replay.commits.map(({ passed, summary }) => ({ passed, summary })),
      ]);
      expect(cliJson(repo.write(SNAPSHOTS).path, ['verify']).report).toMatchObject(tables);
    },
  );

  test.runIf(exported)('its export is up to date, and `list` and `verify` say all that they said', () => {
    const { path } = changed().write({ ...exported, table: TABLE });
    expect(cli(path, ['export', '--out', 'spark', '--check']).status).toBe(0);
    expect(cliJson(path, ['list']).report).toMatchObject(listing);
    expect(cliJson(path, ['verify', 'user.json', 'table']).report).toMatchObject(verification);
  });
});
