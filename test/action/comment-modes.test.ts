import { describe, expect, test } from 'vitest';
import { LABEL, PullRequest } from '../helpers/action.js';
import { INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

const order = (properties) => ({ 'order.json': objectOf({ id: LONG, total: LONG, ...properties }) });

test('`on-failure` says nothing of a pass, but turns its own red comment green', async () => {
  const pull = await PullRequest.open(order({}), order({ note: STRING }));
  const run = async () => [
    (await pull.run({ inputs: { comment: 'on-failure' } })).status,
    pull.comment?.match(/❌|✅/u)[0],
  ];
  expect(await run()).toEqual([0, undefined]);
  pull.push(order({ total: INT }));
  expect(await run()).toEqual([1, '❌']);
  pull.push(order({ note: STRING }));
  expect(await run()).toEqual([0, '✅']);
});

test('a label that does not cover a break is told first, and must be set again', async () => {
  const pull = await PullRequest.open(order({}), order({ total: INT }));
  await pull.addLabel({ inputs: { comment: 'on-failure' } });
  const { log } = await pull.push(order({ total: INT, id: STRING })).run();
  expect(log.trimEnd().split('\n').at(-1)).toMatch(/1 breaking.*set it again/);
  expect(pull.comment).toMatch(/^### .*\n\n> ⛔ The label .* does not cover 1 change/m);
});

describe('with an empty token', () => {
  const run = (pull, env = {}) => {
    const payload = pull.payload('synchronize');
    payload.pull_request.labels = pull.github.labels.map(() => ({ name: LABEL }));
    return pull.run({ payload, env, inputs: { 'github-token': '' } });
  };
  const RERUN = { GITHUB_RUN_ATTEMPT: '2' };

  test('a harmless change passes, also in a re-run, and a break fails', async () => {
    const pull = await PullRequest.open(order({}), order({ note: STRING }));
    const warned = { status: 0, log: expect.stringMatching(/::warning::.*Dependabot/) };
    expect([await run(pull), await run(pull, RERUN)]).toMatchObject([warned, warned]);
    expect((await run(pull.push(order({ total: INT })))).status).toBe(1);
  });

  test("the label approves as on a fork's pull request, but not in a re-run or under `approvers`", async () => {
    const statuses = [];
    for (const config of ['', 'approvers: [lead]']) {
      const pull = await PullRequest.open({ ...order({}), '.spark-schema-drift.yml': config }, order({ total: INT }));
      pull.github.addLabel(LABEL);
      statuses.push((await run(pull)).status, (await run(pull, RERUN)).status);
    }
    expect(statuses).toEqual([0, 1, 1, 1]);
  });
});
