import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { expect, test } from 'vitest';
import { PullRequest } from '../helpers/action.js';
import { INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

const NAMES = [
  'a`b``c',
  '```',
  'a|b\\|c',
  'a\n\n# heading',
  '<img src=x>',
  '</details><!--',
  '@someone',
  '\n::error::forged',
  'x ##[error]forged',
  `it's "quoted"`,
  '[link](https://example.com)',
  '\u001b[31m\u202e',
];

const eachName = (schema) => objectOf(Object.fromEntries(NAMES.map((name) => [name, schema])));

test('whatever a schema, a path or a waiver says stays text', async () => {
  const file = '::warning::<b>@team|`x` (1).json';
  const config = { accept: [{ file: 'waived.json', reason: NAMES.join(' ') }] };
  const pull = await PullRequest.open(
    {
      [file]: objectOf({ narrowed: eachName(LONG), collapsed: eachName(STRING) }),
      'waived.json': objectOf({ n: LONG }),
      '.spark-schema-drift.yml': config,
    },
    {
      [file]: objectOf({ narrowed: eachName(INT), collapsed: { type: 'object' }, unknown: { $ref: NAMES.join('') } }),
      'waived.json': objectOf({ n: INT }),
      'broken.schema.json': { type: NAMES.slice(6).join('') },
    },
  );
  const { log, summary } = await pull.run({ inputs: { targets: 'spark, delta, monetdb' } });

  for (const markdown of [pull.comment.split('\n').slice(2).join('\n'), summary]) {
    const html = micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
    const prose = html.replace(/<code[^>]*>[^<]*<\/code>/g, '');
    expect(prose).not.toMatch(/<img|<b>|<h1|<!--|@\w|<a [^>]*>link/);
    expect(prose.match(/<details>/g).length).toBe(prose.match(/<\/details>/g).length);
    const narrowed = html.match(
      /<li>(\n<p>)?❌ <strong><code> ?narrowed[^<]*<\/code><\/strong> <code>LongType<\/code> → <code>IntegerType/g,
    );
    expect(narrowed).toHaveLength(NAMES.length);
  }
  expect(log).not.toMatch(/##\[|^\s*::(error::forged|warning::<)/m);
  expect(log).not.toContain('\u001b');
  expect(log.match(/^\s*::.*/gm).every((line) => /^::(error|warning|notice)( title=|::\d+ breaking)/.test(line))).toBe(
    true,
  );
});
