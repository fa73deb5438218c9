import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { INT, LONG, objectOf, STRING } from '../../helpers/schemas.js';
import { GiteaPullRequest, startWithOrganisation } from './pull-request.js';

const order = (properties) => ({ 'order.json': objectOf({ id: LONG, total: LONG, fax: STRING, ...properties }) });
const CONFIG = '.spark-schema-drift.yml';
let gitea = null;

beforeAll(async () => {
  gitea = await startWithOrganisation();
});
afterAll(() => gitea?.stop());

test('one comment is red, follows an edit, and turns green with the fix', async () => {
  const pull = await GiteaPullRequest.open(gitea, order({}), order({ total: INT }));
  expect(await pull.run()).toMatchObject({ status: 1, comments: [expect.stringMatching(/❌ 1 breaking.*`total`/s)] });
  const [link] = /(?<=\]\()http[^)]+/.exec((await pull.comments())[0]);
  expect(await (await fetch(link)).text()).toContain('maximum');

  await pull.push(order({ total: INT, fax: undefined }));
  expect(await pull.run()).toMatchObject({ status: 1, comments: [expect.stringMatching(/❌ 2 breaking.*`fax`/s)] });

  await pull.push(order({ note: STRING }));
  expect(await pull.run()).toMatchObject({ status: 0, comments: [expect.stringMatching(/✅.*`note`/s)] });
});

test('the label approves what was there, and must be set again for a later break', async () => {
  const pull = await GiteaPullRequest.open(gitea, order({}), order({ total: INT }));
  await pull.run();
  await pull.setLabel('lead');
  expect(await pull.run()).toMatchObject({ status: 0, comments: [expect.stringContaining('approved by `lead`')] });

  await pull.push(order({ total: INT, fax: undefined }));
  expect(await pull.run()).toMatchObject({ status: 1, log: expect.stringMatching(/::error::.*set it again/) });

  // Gitea cancels the run of the removal when the next one is queued.
  await pull.removeLabel('lead');
  await pull.setLabel('lead');
  expect((await pull.run()).status).toBe(0);

  await pull.removeLabel('lead');
  expect((await pull.run()).status).toBe(1);
});

test('another label approves nothing that came after ours', async () => {
  const pull = await GiteaPullRequest.open(gitea, order({}), order({ total: INT }));
  await pull.setLabel('lead');
  await pull.run();
  await pull.push(order({ total: INT, fax: undefined }));
  await pull.setLabel('lead', 'bug');
  expect((await pull.run()).status).toBe(1);
});

test.each(['lead', '"@acme/data"'])('with the approver %s, no other label counts', async (approver) => {
  const files = { ...order({}), [CONFIG]: `approvers: [${approver}]` };
  const pull = await GiteaPullRequest.open(gitea, files, order({ total: INT }));
  const verdicts = [(await pull.run()).status];
  for (const login of ['author', 'colleague', 'lead']) {
    await pull.setLabel(login);
    verdicts.push((await pull.run()).status);
    if (login !== 'lead') await pull.removeLabel(login);
  }
  // The run of a push has no sender to go by, so the timeline must tell who set the label.
  await pull.push({ 'notes.txt': 'Nothing more breaks.' });
  expect([...verdicts, (await pull.run()).status]).toEqual([1, 1, 1, 0, 0]);
});

test('a team that the token cannot see approves nothing', async () => {
  const files = { ...order({}), [CONFIG]: 'approvers: ["@acme/Owners"]' };
  const pull = await GiteaPullRequest.open(gitea, files, order({ total: INT }));
  await pull.setLabel('admin');
  expect(await pull.run()).toMatchObject({ status: 1, comments: [expect.stringContaining('could not be read')] });
});

test('a break that only the merged result has is found', async () => {
  const money = (amount) => ({ 'money.json': { $defs: { amount } } });
  const files = {
    ...money(LONG),
    'order.json': objectOf({ id: LONG, total: LONG }),
    [CONFIG]: 'schemas: [order.json]',
  };
  const pull = await GiteaPullRequest.open(gitea, files, money(INT));
  expect((await pull.run()).status).toBe(0);
  pull.pushToBase({ 'order.json': objectOf({ id: LONG, total: { $ref: 'money.json#/$defs/amount' } }) });
  await pull.push({ 'notes.txt': 'The branch does not have the new reference.' });
  expect(await pull.run()).toMatchObject({ status: 1, comments: [expect.stringContaining('`total`')] });
});

test('the changelog links to the pull request that was merged', async () => {
  const pull = await GiteaPullRequest.open(gitea, order({}), order({ total: INT }));
  const { outputs } = await pull.mergeAndRun({ mode: 'changelog', base: pull.openedOn });
  const [link] = /(?<=\[#1\]\()[^)]+/.exec(readFileSync(outputs.changelog, 'utf8'));
  expect((await fetch(link)).status).toBe(200);
});
