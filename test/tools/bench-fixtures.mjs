import { execFileSync } from 'node:child_process';
import { mkdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';

const KINDS = [
  { type: 'string', maxLength: 255 },
  { type: 'integer', minimum: 0 },
  { type: ['string', 'null'], format: 'date-time' },
  { type: 'boolean' },
  { type: 'array', items: { type: 'string' } },
  { type: 'object', properties: { name: { type: 'string' }, weight: { type: 'number' } } },
];

/** An event of about 2 kB for 12 fields, which is the size of an Iglu Central schema. Narrowed, it has one break. */
export function eventSchema(index, { fields = 12, isNarrowed = false, isSharing = false } = {}) {
  const columns = Array.from({ length: fields }, (_, field) => [
    `field_${field}`,
    { description: `Field ${field} of event ${index}`, ...KINDS[(index + field) % KINDS.length] },
  ]);
  const properties = {
    ...(isSharing && { context: { $ref: '../context.json' } }),
    ...Object.fromEntries(columns),
    count: { type: 'integer', minimum: 0, ...(isNarrowed && { maximum: 1_000_000 }) },
  };
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: `Event ${index}`,
    type: 'object',
    required: ['field_0'],
    properties,
  };
  return JSON.stringify(schema, null, 2);
}

/** A packed repository, as a clone is, with the branches `one`, `referred`, `all` and `none` off main, and `one` checked out. */
export function makeRepository(folder, count, options) {
  const pathOf = (index) => `schemas/team${index % 100}/event${index}.json`;
  const filesOf = (length, isNarrowed) =>
    Array.from({ length }, (_, index) => [pathOf(index), eventSchema(index, { ...options, isNarrowed })]);
  const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const commit = (branch, files, parents) =>
    `commit refs/heads/${branch}\ncommitter bench <bench@example.com> 0 +0000\n${data(branch)}${parents}` +
    files.map(([path, text]) => `M 100644 inline ${path}\n${data(text)}`).join('');
  const referrer = ['schemas/referrer.json', JSON.stringify({ properties: { event: { $ref: 'team1/event1.json' } } })];
  const onMain = 'from refs/heads/main\n';
  const input = [
    commit('main', [['schemas/context.json', eventSchema(1)], referrer, ...filesOf(count, false)], ''),
    commit('one', filesOf(1, true), onMain),
    commit('referred', filesOf(2, true).slice(1), onMain),
    commit('all', filesOf(count, true), onMain),
    commit('none', [['README.md', 'Hello']], onMain),
    commit('none-merged', [['README.md', 'Hello']], `${onMain}merge refs/heads/none\n`),
  ].join('');
  mkdirSync(folder);
  const git = (args, stdin) => execFileSync('git', args, { cwd: folder, input: stdin, encoding: 'utf8' }).trim();
  git(['init', '--quiet', '--initial-branch=one']);
  git(['fast-import', '--quiet'], input);
  git(['repack', '--quiet', '-adf']);
  git(['reset', '--quiet', '--hard']);
  // Git re-reads every file that is as new as the index, which is so only in the second after a checkout.
  utimesSync(join(folder, '.git/index'), new Date(), new Date(Date.now() + 2000));
  return { folder, git };
}
