import { describe, expect, test } from 'vitest';
import {
  brief,
  checkEdits,
  diffSchemas,
  findingsOf,
  INT,
  LONG,
  mapSchema,
  objectOf,
  STRING,
} from '../helpers/schemas.js';

const CLEAN = `${JSON.stringify(objectOf({ größe: { ...INT, description: 'two\nlines' } }), null, 2)}\n`;
const YAML =
  'type: object\nproperties:\n  größe:\n    type: integer\n    minimum: 0\n    maximum: 1e6\n    description: |-\n      two\n      lines\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe.each([
  ['a.json', CLEAN],
  ['a.yaml', YAML],
  ['1-0-0', CLEAN],
  ['1.0.0', YAML],
])('%s', (file, text) => {
  test.each([
    ['a byte-order mark', `\ufeff${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['UTF-16LE', utf16(`\ufeff${text}`)],
    ['UTF-16BE', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 without a mark', utf16(text)],
  ])('with %s reads the same', async (_name, variant) => {
    const report = await checkEdits({ [file]: CLEAN }, { [file]: variant });
    expect(report).toMatchObject({ errors: [], bump: 'none' });
    expect(brief(await checkEdits({ [file]: objectOf({ größe: LONG }) }, { [file]: variant }))).toEqual([
      `${file} type-narrowed \`größe\``,
    ]);
  });
});

test('JSON may have comments and trailing commas', () => {
  expect(mapSchema('// order\n{"type": "object", /* one */ "properties": {"a": {"type": "string",},},}')).toEqual(
    mapSchema(objectOf({ a: STRING })),
  );
});

test('YAML has anchors and merge keys, and its own keys win', () => {
  const yaml = `
properties:
  a: &count {type: integer, minimum: 0, maximum: 9}
  b: *count
  c: {maximum: 300, <<: *count}
  d: {<<: [{maximum: 70000}, *count]}
  no: {type: string}
  1.10: {type: string}`;
  expect(mapSchema(yaml).fields.map(({ name, type }) => `${name} ${type.kind}`)).toEqual([
    'a byte',
    'b byte',
    'c short',
    'd integer',
    'no string',
    '1.10 string',
  ]);
});

test.each([
  ['a.json', '{\n  "type": "object",\n  "properties": {"a" {}}\n}', 3, /invalid JSON: expected a colon/],
  ['a.json', '{\n  "type": "object",\n  "type": "array"\n}', 3, /duplicate key `type`.*line 2/],
  ['a.json', '{\n<<<<<<< HEAD\n  "type": "object"\n=======\n>>>>>>> other\n}', 2, /merge conflict marker/],
  ['a.json', '', 1, /invalid JSON/],
  ['a.json', '[]', 1, /must be an object/],
  ['a.json', Buffer.from('{\n"description": "größe"}', 'latin1'), 2, /not valid UTF-8/],
  ['a.json', 'version https://git-lfs.github.com/spec/v1\noid sha256:0\n', 1, /Git LFS/],
  ['a.yaml', 'type: object\nproperties:\n  a: {}\n  a: true\n', 4, /duplicate key `a`/],
  ['a.yaml', 'type: object\nproperties:\n\ta: {}\n', 3, /invalid YAML/],
  ['a.yaml', 'type: object\n---\ntype: array\n', 3, /second YAML document/],
  ['a.yaml', 'type: object\nproperties: &loop\n  a: *loop\n', 3, /alias `loop`/],
  ['a.yaml', 'properties:\n  a:\n    $ref: #/definitions/a\n', 3, /put quotes around/],
])('a broken %s is an error at its line: %j', async (file, text, line, message) => {
  const other = { 'other.json': objectOf({ n: LONG }) };
  const report = await checkEdits({ [file]: CLEAN, ...other }, { [file]: text, 'other.json': objectOf({ n: INT }) });
  expect(report.errors).toEqual([{ file, line, message: expect.stringMatching(message) }]);
  expect(brief(report)).toEqual(['other.json type-narrowed n']);
});

test('a key that is repeated with the same value is a warning that names it', () => {
  const [finding] = findingsOf(
    diffSchemas(
      objectOf({ a: STRING }),
      '{"type": "object", "properties": {\n"a": {"type": "string"},\n"a": {"type": "string"}}}',
    ),
  );
  expect(finding).toMatchObject({
    rule: 'schema-invalid',
    cause: { line: 3 },
    message: expect.stringContaining('`/properties/a` is a duplicate key'),
  });
});

test.each([
  ['http://json-schema.org/draft-04/schema#', { exclusiveMaximum: 5 }, 'draft-04'],
  [
    'http://iglucentral.com/schemas/com.snowplowanalytics.self-desc/schema/jsonschema/1-0-0#',
    { required: [] },
    'draft-04',
  ],
  ['http://json-schema.org/draft-06/schema#', { exclusiveMaximum: true }, 'draft-06'],
  ['https://json-schema.org/draft-07/schema#', { if: 5 }, 'draft-07'],
  ['https://json-schema.org/draft/2019-09/schema', { minContains: -1 }, '2019-09'],
  ['https://json-schema.org/draft/2020-12/schema', { items: [STRING] }, '2020-12'],
  [undefined, { prefixItems: [] }, '2020-12'],
  ['https://example.com/our-dialect', { maximum: 1, exclusiveMaximum: true, enum: [1, 1] }, 'draft-04'],
])('under %s, %j is invalid in %s', ($schema, keywords, draft) => {
  const report = diffSchemas(
    { $schema, ...objectOf({ a: LONG }) },
    { $schema, ...objectOf({ a: { ...LONG, ...keywords } }) },
  );
  expect(findingsOf(report)).toMatchObject([
    { rule: 'schema-invalid', message: expect.stringContaining(`not valid in ${draft}`) },
  ]);
});

test('unknown keywords and formats, and the two habits, are no finding', () => {
  const after = objectOf({ a: { ...STRING, format: 'sku', 'x-owner': 'shop', required: false } });
  expect(findingsOf(diffSchemas(objectOf({ a: STRING }), after))).toEqual([]);
});
