import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { diffSchemas, findingsOf } from '../helpers/schemas.js';

const folder = join(import.meta.dirname, '../cases');

// The two schemas go in as text, so that their numbers stay exact.
function sectionOf(text, key) {
  return new RegExp(`^${key}:\\n((?: .*\\n)+)`, 'm').exec(text)[1].replace(/^ {2}(?=\{)/, '---\n');
}

test.each(readdirSync(folder))('%s', (name) => {
  const text = readFileSync(join(folder, name), 'utf8');
  const { options, findings } = load(text);
  const report = diffSchemas(sectionOf(text, 'before'), sectionOf(text, 'after'), options);
  expect(report.errors).toEqual([]);
  expect(findingsOf(report)).toMatchObject(findings);
});
