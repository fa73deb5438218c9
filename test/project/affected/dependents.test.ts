import { posix } from 'node:path';
import fc from 'fast-check';
import { dump } from 'js-yaml';
import { expect, test } from 'vitest';
import { SEEDED } from '../../helpers/arbitraries.js';
import { checkBothWays } from '../../helpers/both-ways.js';
import { brief, checkEdits, INT, LONG, objectOf } from '../../helpers/schemas.js';

const PATHS = [
  'a/order.schema.yaml',
  'a/größe.schema.yaml',
  'b/order.schema.yaml',
  'b/my item.schema.yaml',
  'İd.schema.yaml',
];
const IDS = [
  undefined,
  'https://example.com/one',
  'https://example.com/x/order.json',
  'urn:acme:Two',
  'tag:acme,2026:三',
];

const hex = (character, width) => character.charCodeAt(0).toString(16).padStart(width, '0');

const ADDRESSES = {
  relative: (from, to) => posix.relative(posix.dirname(from), to.path),
  rooted: (_from, to) => `/${to.path.replace('.yaml', '')}#`,
  percent: (_from, to) => `/${to.path.replace(/[aeio]/g, (letter) => `%${hex(letter, 2)}`)}`,
  prefix: (_from, to) => `lib.${to.path.replace('b/', '')}`,
  id: (_from, to) => to.id ?? 'nowhere',
};

const inStrings = (text, rewrite) => text.replace(/"[^"]*"/g, rewrite);
const SPELLINGS = {
  pretty: (schema) => JSON.stringify(schema, null, 2),
  minified: (schema) => JSON.stringify(schema),
  yaml: (schema) => dump(schema),
  blocks: (schema) => dump(schema).replace(/^( *)(\$ref|\$id): '?(.*?)'?$/gm, '$1$2: >-\n$1  $3'),
  nextLine: (schema) => dump(schema).replace(/^( *)(\$ref|\$id): /gm, '$1$2:\n$1  '),
  escaped: (schema) =>
    inStrings(JSON.stringify(schema), (text) => text.replace(/[de]/g, (letter) => `\\u${hex(letter, 4)}`)),
  continued: (schema) => dump(schema).replace(/^( *)(\$ref|\$id): '?(.*)(\w.*?)'?$/gm, '$1$2: "$3\\\n$1  $4"'),
  folded: (schema) => dump(schema).replace(/^( *)(\$ref: \S*) /gm, '$1$2\n$1  '),
  windows: (schema) => dump(schema).replaceAll('\n', '\r\n'),
  wide: (schema) => Buffer.from(`\ufeff${dump(schema)}`, 'utf16le'),
};

const position = fc.nat(PATHS.length - 1);
const file = fc.record({
  id: fc.constantFrom(...IDS),
  spelling: fc.constantFrom(...Object.keys(SPELLINGS)),
  refs: fc.array(fc.tuple(position, fc.constantFrom(...Object.keys(ADDRESSES))), { maxLength: 1 }),
});

test('a change gives the findings that comparing every schema gives', async () => {
  const holds = async (drawn, edited) => {
    const files = drawn.map((each, index) => ({ ...each, path: PATHS[index] }));
    const textOf = ({ path, id, refs, spelling }, n, title) => {
      const referring = refs.map(([to, way]) => ['other', { $ref: ADDRESSES[way](path, files[to]) }]);
      return SPELLINGS[spelling]({
        title,
        ...(id && { $id: id }),
        ...objectOf({ n, ...Object.fromEntries(referring) }),
      });
    };
    const all = (title) => files.map((each) => [each.path, textOf(each, LONG, title)]);
    const before = { ...Object.fromEntries(all('A')), '.spark-schema-drift.yml': 'refs: {lib.: b}' };
    const edit = { [PATHS[edited]]: textOf(files[edited], INT, 'A') };
    const report = await checkBothWays(before, edit);
    expect(report.errors).toEqual([]);
    expect(brief(report)).toEqual(brief(await checkEdits(before, { ...Object.fromEntries(all('B')), ...edit })));
  };
  const repository = fc.array(file, { minLength: PATHS.length, maxLength: PATHS.length });
  await fc.assert(fc.asyncProperty(repository, position, holds), {
    ...SEEDED,
    numRuns: Number(process.env.FUZZ_RUNS ?? 30),
  });
});
