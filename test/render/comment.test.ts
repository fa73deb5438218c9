import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { describe, expect, test } from 'vitest';
import { renderReport } from '../../src/index.js';
import { renderMarkdown } from '../../src/render/markdown/report.js';
import { renderText } from '../../src/render/text.js';
import { cli, ROOT } from '../helpers/cli.js';
import { Repo } from '../helpers/repository.js';
import { checkEdits, checkOutcome, findingsOf, INT, LONG, objectOf, STRING } from '../helpers/schemas.js';
import { commentOnExamples } from '../tools/example-comment.mjs';

const CONFIG = '.spark-schema-drift.yml';
const commentOn = async (files, edits, request = {}) =>
  renderMarkdown(await checkOutcome(files, edits, { today: '2027-03-01', ...request }));
/** What shows while the folds are closed. */
const openPart = (comment) =>
  comment
    .replace(/<!--.*-->/g, '')
    .replace(/<\/summary>.*?<\/details>/gs, ' ')
    .replace(/<\/?(details|summary)>/g, ' ');
const openWords = (comment) => openPart(comment).trim().split(/\s+/).length;
const entriesIn = (comment) => comment.match(/^- (❌|⚠️|☑️|✅).*/gmu) ?? [];
const waiversIn = (comment) => /```yaml\n(.*?)\n```/s.exec(comment)[1];
const many = (count, make) => Object.fromEntries(Array.from({ length: count }, (_, index) => make(index)));
const events = (count, make) => many(count, (index) => [`events/e${index}.json`, make(index)]);

const envelope = (properties) => ({ 'envelope.json': objectOf(properties) });
const USERS = events(40, (index) => objectOf({ [`own${index}`]: STRING, meta: { $ref: '../envelope.json' } }));
const twice = (type) => ({
  'order.json': { ...objectOf({ a: { $ref: '#/$defs/n' }, b: { $ref: '#/$defs/n' } }), $defs: { n: type } },
});
const union = (properties) => ({ 'order.json': { anyOf: [objectOf({ id: LONG, ...properties }), STRING] } });
const NARROWED = [{ 'order.json': objectOf({ a: LONG }) }, { 'order.json': objectOf({ a: INT }) }];
const inFile = (file) => NARROWED.map((files) => ({ [file]: files['order.json'] }));
const ONE_EDIT = [
  ['one column', ...NARROWED],
  ['a shared file', { ...USERS, ...envelope({ n: LONG }) }, envelope({ n: INT })],
  ['a definition of two columns', twice(LONG), twice(INT)],
  [
    'the same edit in many files',
    events(40, (index) => objectOf({ [`own${index}`]: STRING, n: LONG })),
    events(40, (index) => objectOf({ [`own${index}`]: STRING })),
  ],
  ['the removal of many files', events(117, (index) => objectOf({ [`own${index}`]: STRING })), events(117, () => null)],
  [
    'a sunset that is too soon',
    NARROWED[0],
    { 'order.json': objectOf({ a: { ...LONG, deprecated: true, 'x-sunset': '2027-03-02' } }) },
  ],
  ['JSON text', union({ a: LONG }), union({})],
  ['a file with brackets in its name', ...inFile('[id]/a, {b}.json')],
  [
    'a column that YAML would misread',
    { 'order.json': objectOf({ id: LONG, 'no: #1': LONG }) },
    { 'order.json': objectOf({ id: LONG }) },
  ],
];

test("the README's example shows at most 110 words, and opens with the verdict and the table", async () => {
  const comment = await commentOnExamples(ROOT);
  expect(openWords(comment)).toBeLessThanOrEqual(110);
  expect(openPart(comment).trim()).toMatch(/^### ❌ 2 breaking .*`sales\.orders`\n/);
});

test('an entry has the column, the types, the line, the readers and one step, and folds the rest', async () => {
  const files = {
    [CONFIG]: 'tables: {order.json: sales.orders}',
    CODEOWNERS: '*.sql @acme/analytics',
    'order.json': objectOf({ a: objectOf({ city: STRING }) }),
    'city.sql': 'SELECT a.city FROM sales.orders',
  };
  const outcome = await checkOutcome(files, { 'order.json': objectOf({ a: STRING }) });
  const comment = renderMarkdown(outcome);
  const inOrder =
    /sales\.orders.*StructType.*StringType.*order\.json:5.*1 query fails.*city\.sql:1.*@acme\/analytics.*next:/is;
  expect(openPart(comment)).toMatch(inOrder);
  expect(renderText(outcome.report)).toMatch(inOrder);
  expect(comment.match(/Next:/g)).toHaveLength(1);
  expect(openPart(comment)).not.toMatch(/SELECT|x-sunset/);
  expect(comment).toMatch(/1\. Add the new field.*2\. Move the readers.*3\. Switch the producer.*4\. .*x-sunset/s);
  expect(comment).not.toContain('Count the');
  expect(findingsOf(outcome.report)[0].advice.map(({ kind }) => kind)).toContain('count');
});

test('a removal that nobody reads says how many files were searched', async () => {
  const files = {
    [CONFIG]: 'tables: {order.json: sales.orders}',
    'order.json': objectOf({ id: LONG, fax: STRING }),
    ...many(3, (index) => [`q${index}.sql`, 'SELECT id FROM sales.orders']),
  };
  expect(await commentOn(files, { 'order.json': objectOf({ id: LONG }) })).toContain(
    'no reader in the 3 files searched',
  );
});

describe.each(ONE_EDIT)('%s', (_name, files, edits) => {
  test('is one short entry, with one waiver that works when pasted', async () => {
    const comment = await commentOn(files, edits);
    expect(entriesIn(comment)).toHaveLength(1);
    expect(openWords(comment)).toBeLessThan(80);
    expect(comment.match(/reason:/g)).toHaveLength(1);
    const report = await checkEdits(files, { ...edits, [CONFIG]: waiversIn(comment) }, { today: '2027-03-01' });
    expect([report.errors, report.passed]).toEqual([[], true]);
  });
});

describe('a waiver', () => {
  const [, files, edits] = ONE_EDIT.find(([name]) => name === 'the same edit in many files');
  const OLD = '{file: other.json, reason: "we accept: this"}';

  test.each([
    ['nothing', 'accept:\n@\ntargets: [spark]'],
    ['a block', `accept:\n@\n  - ${OLD}`],
    ['a block at the margin', `accept: # why not\n# - none\n@\n- ${OLD}\ntargets: [spark]`],
    [
      'a deep block with CRLF',
      'accept-unread: false\r\n"accept":\r\n@\r\n    - file: other.json\r\n      reason: old\r\n',
    ],
    ['brackets', `accept: [\n@\n  ${OLD}]`],
  ])('fits an `accept` that has %s', async (_name, template) => {
    const config = { [CONFIG]: template.replace(/@\r?\n/, '') };
    const comment = await commentOn({ ...files, ...config }, edits);
    const pasted = { [CONFIG]: template.replace('@', waiversIn(comment)) };
    const report = await checkEdits({ ...files, ...config }, { ...edits, ...pasted });
    expect([report.errors, report.passed]).toEqual([[], true]);
  });

  test.each([`accept: ${OLD}`, 'accept:\n  file: other.json\n  reason: old'])(
    'asks for a list in place of %j',
    async (config) => {
      const comment = await commentOn({ ...files, [CONFIG]: config }, edits);
      expect(comment).toContain('in one list with the entry');
      const pasted = `accept:\n${waiversIn(comment)}\n  - ${OLD}`;
      expect((await checkEdits(files, { ...edits, [CONFIG]: pasted })).passed).toBe(true);
    },
  );

  test('takes the place of an empty list', async () => {
    const comment = await commentOn({ ...files, [CONFIG]: 'accept: []' }, edits);
    expect(comment).toContain('in place of `accept: []`');
    expect((await checkEdits(files, { ...edits, [CONFIG]: waiversIn(comment) })).passed).toBe(true);
  });

  test('for a change in JSON text covers no other change there', async () => {
    const before = union({ a: LONG, b: LONG });
    const config = { [CONFIG]: waiversIn(await commentOn(before, union({ b: LONG }))) };
    expect((await checkEdits({ ...before, ...config }, union({ a: LONG }))).passed).toBe(false);
  });

  test("says that it must be merged first under the base's policy", async () => {
    expect(await commentOn(...NARROWED, { policyFrom: 'base' })).toContain('only once it is merged');
    expect(await commentOn(...NARROWED)).not.toContain('merged');
  });
});

test('a large change opens with counts, stays under 300 words and repeats no sentence more than three times', async () => {
  const schemaOf = (type) => (index) => objectOf({ id: LONG, ...many(3, (each) => [`c${index}_${each}`, type(each)]) });
  const [before, after] = [() => LONG, (each) => [INT, STRING, undefined][each]].map((type) =>
    events(30, schemaOf(type)),
  );
  const comment = await commentOn(before, after);
  expect(comment).toMatch(
    /^### ❌ 90 breaking .* 30 schemas\n\n\*\*By table:.*\n\n\*\*By rule:.*`type-narrowed` \(30\)/,
  );
  expect(openWords(comment)).toBeLessThanOrEqual(300);
  const sentences = comment.replace(/```.*?```/gs, '').match(/\b[A-Z][^\n]+?\.(?=\s)/g);
  expect(sentences.filter((each) => sentences.filter((other) => other === each).length > 3)).toEqual([]);
});

test('an optional field in a shared envelope is two lines', async () => {
  const comment = await commentOn({ ...USERS, ...envelope({ n: LONG }) }, envelope({ n: LONG, trace: STRING }));
  expect(comment.split('\n').filter(Boolean)).toHaveLength(2);
  expect(comment).toContain('trace');
  expect(comment.length).toBeLessThan(300);
});

test('a new column that the table cannot store is one entry, with a step', async () => {
  const files = { [CONFIG]: 'targets: [monetdb]', 'order.json': objectOf({ id: LONG }) };
  const comment = await commentOn(files, { 'order.json': objectOf({ id: LONG, a: objectOf({ b: LONG }) }) });
  expect(entriesIn(comment)).toHaveLength(1);
  expect(comment).toContain('**Next:**');
});

test('a move prints no tree', async () => {
  const schema = objectOf({ a: LONG, b: STRING });
  const comment = await commentOn({ 'old/order.json': schema }, { 'old/order.json': null, 'new/order.json': schema });
  expect(comment).toMatch(/new\/order\.json.*moved from.*old\/order\.json/);
  expect(comment).not.toContain('|--');
});

test('a type that stays is not told twice', async () => {
  const of = (properties) => ({ 'order.json': objectOf({ a: { anyOf: [objectOf(properties), LONG] } }) });
  const [entry] = entriesIn(await commentOn(of({ x: LONG, y: LONG }), of({ x: LONG })));
  expect(entry).toContain('$.y');
  expect(entry).not.toMatch(/StringType.*StringType/);
});

test('the changelog tells an edit once, and has a Deprecated section with the date and the readers', () => {
  const repo = new Repo({
    [CONFIG]: 'tables: {events/e0.json: logs.first}',
    'fax.sql': 'SELECT meta.fax FROM logs.first',
    ...USERS,
    ...envelope({ n: LONG, fax: STRING }),
  });
  repo.git('tag', 'v1.0.0');
  repo.commit(envelope({ n: INT, fax: { ...STRING, deprecated: true, 'x-sunset': '2999-01-01' } }));
  const [breaking, deprecated] = cli(repo.path, ['changelog']).stdout.split('### Deprecated');
  expect(breaking.match(/narrows/g)).toHaveLength(1);
  expect(breaking).toContain('events/e39.json');
  expect(deprecated.match(/2999-01-01/g)).toHaveLength(1);
  expect(deprecated).toContain('fax.sql:1');
});

test('notices that differ only in what they name are told once', async () => {
  const plan = (type) => ({ events: [{ body: { type: 'object', properties: { n: { type } } } }] });
  const files = (type) => Object.fromEntries(['a', 'b', 'c', 'd'].map((name) => [`${name}.json`, plan(type)]));
  const report = await checkEdits(files('integer'), files('string'));
  expect(report.notices).toHaveLength(4);
  expect(renderReport(report, 'markdown').match(/^> .*/gm)).toEqual([
    expect.stringMatching(/`a\.json#.*same goes for `b\.json#.*`c\.json#.*`d\.json#/),
  ]);
});

describe('one retype', () => {
  const columns = many(40, (index) => [`c${index}`, STRING]);
  const address = objectOf({ city: STRING, zip: STRING, street: STRING, country: STRING });
  const filesWith = (total, target) => ({
    [CONFIG]: `tables: {schemas/order.json: sales.orders}\ntargets: [${target}]`,
    CODEOWNERS: '*.sql @acme/analytics',
    'schemas/order.json': objectOf({ ...columns, total }),
    'totals.sql': 'SELECT total FROM sales.orders',
  });
  const commentFor = async (before, after, target, options = {}) => {
    const edits = { 'schemas/order.json': objectOf({ ...columns, total: after }) };
    return renderMarkdown(await checkOutcome(filesWith(before, target), edits), { label: 'approved', ...options });
  };

  test.each(['spark', 'parquet', 'delta', 'iceberg'])(
    'is at most 45 lines on %s, with the two of its state',
    async (target) => {
      for (const [before, after] of [
        [LONG, INT],
        [LONG, STRING],
        [INT, LONG],
        [address, { anyOf: [address, STRING] }],
      ]) {
        const comment = await commentFor(before, after, target);
        expect(comment.trimEnd().split('\n').length, comment).toBeLessThanOrEqual(43);
        expect(comment).not.toMatch(/c\d+: string|on `\w+`|CREATE TABLE/);
      }
    },
  );

  test('has its step and its fold inside its bullet', async () => {
    const html = micromark(await commentFor(LONG, INT, 'delta'), { allowDangerousHtml: true });
    const [entry] = /^<ul>.*?<\/details>\s*<\/li>\s*<\/ul>/ms.exec(html);
    expect(entry).toMatch(/total.*Next:.*<details>.*Count the stored rows/s);
    expect(entry.match(/<ul>/g)).toHaveLength(entry.match(/<\/ul>/g).length);
  });

  test('tells of a copy in one line, and the job summary has the script', async () => {
    expect(await commentFor(LONG, INT, 'delta')).toMatch(/^.*`sales\.orders`.*copied, because.*--format sql.*$/m);
    expect(await commentFor(LONG, INT, 'delta', { isSummary: true })).toContain('CREATE TABLE sales.orders_v2');
  });
});

test('the tree has each changed line under its own parents, and nothing else', async () => {
  const of = (type) => ({
    'a.json': objectOf({ id: LONG, a: objectOf({ x: objectOf({ n: type, same: LONG }), y: objectOf({ n: type }) }) }),
  });
  const [, tree] = /```diff\n(.*?)\n```/s.exec(await commentOn(of(LONG), of(INT)));
  expect(tree.split('\n').map((line) => line[0] + /\w+/.exec(line))).toEqual([
    ' a',
    ' x',
    '-n',
    '+n',
    ' y',
    '-n',
    '+n',
  ]);
});

test("a waiver's reason stays text, and no line of a waiver runs out of sight", async () => {
  const reason = 'see https://example.com/x, www.example.com, GH-123, :smile: and __x__';
  const comment = await commentOn(NARROWED[0], {
    ...NARROWED[1],
    [CONFIG]: `accept: [{file: order.json, reason: "${reason}"}]`,
  });
  const html = micromark(entriesIn(comment)[0], { extensions: [gfm()], htmlExtensions: [gfmHtml()] });
  expect(html.replaceAll('\u200b', '')).toContain(reason);
  expect(html).not.toMatch(/<a |GH-123|:smile:/);
  const waivers = waiversIn(await commentOn(...inFile('schemas/of/the/team/for/sales/order.json')));
  expect(Math.max(...waivers.split('\n').map((line) => line.length))).toBeLessThan(100);
});

test('at most 50 owners are mentioned, and none that Markdown would change', async () => {
  const owners = ['@acme/__x__', ...Array.from({ length: 60 }, (_, index) => `@acme/team_${index}`)];
  const files = {
    ...NARROWED[0],
    [CONFIG]: 'tables: {order.json: t}',
    'q.sql': 'SELECT a FROM t',
    CODEOWNERS: `* ${owners.join(' ')}`,
  };
  const comment = renderMarkdown(await checkOutcome(files, NARROWED[1]), { mentionsOwners: true });
  expect(comment.match(/ @acme/g)).toHaveLength(50);
  expect(comment).toContain('`@acme/__x__`');
});

test('the text report has the safe steps once', async () => {
  const report = await checkEdits(
    { 'a.json': objectOf({ a: LONG, b: LONG, c: LONG }) },
    { 'a.json': objectOf({ a: INT, b: STRING }) },
  );
  expect(renderText(report).match(/Switch the producer/g)).toHaveLength(1);
});

test('the changelog leaves out a reason that was never filled in', () => {
  const repo = new Repo(NARROWED[0]);
  repo.git('tag', 'v1.0.0');
  repo.commit({ ...NARROWED[1], [CONFIG]: 'accept: [{file: order.json, reason: say why}]' });
  const { stdout } = cli(repo.path, ['changelog']);
  expect([stdout.includes('narrows'), stdout.includes('Reason')]).toEqual([true, false]);
});

test('the changelog gives one line to a refactor, and its own entry to a new event', () => {
  const address = objectOf({ city: STRING });
  const repo = new Repo(events(3, (index) => objectOf({ [`own${index}`]: STRING, address })));
  repo.git('tag', 'v1.0.0');
  const shared = events(3, (index) => objectOf({ address: { $ref: '../address.json' }, [`own${index}`]: STRING }));
  repo.commit({ ...shared, 'address.json': address, 'visit.json': objectOf({ page: STRING }) });
  expect(cli(repo.path, ['changelog']).stdout.match(/^ *- .*/gm)).toEqual([
    expect.stringMatching(/changes no type.*`address\.json`/),
    expect.stringContaining('`visit.json`'),
  ]);
});
