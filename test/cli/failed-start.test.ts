import { expect, test } from 'vitest';
import { cli } from '../helpers/cli.js';
import { Repo } from '../helpers/repository.js';
import { LONG, objectOf } from '../helpers/schemas.js';

test.each(['json', 'gitlab', 'junit', 'sarif', 'markdown', 'sql'])(
  'a bad config is an entry of the %s report',
  (format) => {
    const { path } = new Repo({ 'a.json': objectOf({ n: LONG }) }).write({
      '.spark-schema-drift.yml': 'taregts: [delta]',
    });
    for (const command of [['check'], ['diff', 'a.json', 'a.json']])
      expect(cli(path, [...command, '--format', format])).toMatchObject({
        status: 2,
        stdout: expect.stringContaining('taregts'),
        stderr: expect.stringContaining('.spark-schema-drift.yml:1'),
      });
  },
);
