import { expect, test } from 'vitest';
import { PullRequest } from '../helpers/action.js';
import { CONTAINERS } from '../helpers/containers.js';
import { INT, LONG, objectOf } from '../helpers/schemas.js';

const CONFIG = '.spark-schema-drift.yml';

test.each(CONTAINERS)(
  'a break in $format fails, and the waiver in the comment accepts it',
  async ({ holding, config = '' }) => {
    const file = (n) => ({ 'all.json': holding({ user: objectOf({ a: LONG }), order: objectOf({ n }) }) });
    const pull = await PullRequest.open({ ...file(LONG), [CONFIG]: config }, file(INT));
    expect((await pull.run()).status).toBe(1);
    expect(pull.comment).toMatch(/^### .* in `all\.json#.*order.*`$/m);
    const [, waiver] = /```yaml\n(.*?)```/s.exec(pull.comment);
    expect((await pull.push({ [CONFIG]: config + waiver }).run()).report.summary).toMatchObject({
      breaking: 0,
      accepted: 1,
    });
  },
);

test('an OpenAPI document that was passed over is in the summary, and makes no comment', async () => {
  const api = (n) => ({ 'api.json': { openapi: '3.1.0', components: { schemas: { Order: objectOf({ n }) } } } });
  const pull = await PullRequest.open(api(LONG), api(INT));
  expect(await pull.run()).toMatchObject({ status: 0, summary: expect.stringContaining('api.json') });
  expect(pull.github.comments).toEqual([]);
});

test('a template that never was JSON is a warning', async () => {
  const pull = await PullRequest.open(
    { 'a.schema.json': '{ %%HEAD%% }' },
    { 'a.schema.json': '{\n%%HEAD%%, "a": 1 }' },
  );
  expect(await pull.run()).toMatchObject({
    status: 0,
    log: expect.stringMatching(/^::warning .*file=a.schema.json,line=2::.*`exclude`/m),
  });
});
