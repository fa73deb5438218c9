import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CONFIG_SCHEMA } from '../../src/project/config/config.js';
import { ROOT } from '../helpers/cli.js';
import { TABLES } from './tables.js';

// `npm run docs` rewrites what these find stale.

test.each(['docs/reference/rules.md', 'docs/reference/targets.md', 'docs/reference/action.md'])(
  'the tables in %s are current',
  async (page) => {
    const path = join(ROOT, page);
    const current = readFileSync(path, 'utf8').replace(
      /(<!-- generated: (\w+) -->\n).*?(<!-- end -->)/gs,
      (_all, start, name, end) => `${start}\n${TABLES[name]()}\n\n${end}`,
    );
    await expect(current).toMatchFileSnapshot(path);
  },
);

test('the published config schema is current', async () => {
  await expect(`${JSON.stringify(CONFIG_SCHEMA, null, 2)}\n`).toMatchFileSnapshot(
    join(ROOT, 'docs/config.schema.json'),
  );
});
