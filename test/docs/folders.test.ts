import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../helpers/cli.js';

const table = /\| Folder \|.*?\n\n/s.exec(readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8'))[0];
const rows = [...table.matchAll(/^\| (`.+?`) \|/gm)].map(([, cell]) => cell.replaceAll('`', '').split(', '));
const folderOf = (file) => (file.includes('/') ? file.split('/')[0] : '');
const rankOf = (folder) => rows.findIndex((row) => row.includes(folder));
const sources = readdirSync(join(ROOT, 'src'), { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /\.c?ts$/.test(file) && file !== 'index.ts');
const textOf = (file) => readFileSync(join(ROOT, 'src', file), 'utf8');
const importsOf = (file) => [...textOf(file).matchAll(/(?:from |import\()'([^']+)'/g)].map(([, name]) => name);

test('the table of folders names each folder of src/', () => {
  expect(new Set(rows.flat())).toEqual(new Set(sources.map(folderOf).filter(Boolean)));
});

test('a folder imports only from those above it', () => {
  const backwards = sources.flatMap((file) =>
    importsOf(file)
      .filter((name) => name.startsWith('.'))
      .map((name) => folderOf(posix.join(dirname(file), name)))
      .filter((folder) => folder !== folderOf(file) && rankOf(folder) >= rankOf(folderOf(file)))
      .map((folder) => `${file} imports from ${folder}`),
  );
  expect(backwards).toEqual([]);
});

test('only the Action uses its toolkit, and only host/git/ uses simple-git', () => {
  const users = (prefix) => sources.filter((file) => importsOf(file).some((name) => name.startsWith(prefix)));
  expect(new Set(users('@actions/').map(folderOf))).toEqual(new Set(['action']));
  expect(users('simple-git')).toEqual(['support/libraries.cts']);
  expect(new Set(sources.filter((file) => /\.simpleGit\(/.test(textOf(file))).map(dirname))).toEqual(
    new Set(['host/git']),
  );
});

test('a folder of tests has the name of a folder of src/, or holds what all share', () => {
  const shared = ['cases', 'docs', 'engines', 'generators', 'helpers', 'releases', 'tools'];
  const folders = readdirSync(join(ROOT, 'test'), { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(
    folders
      .map(({ name }) => name)
      .filter((name) => rankOf(name) === -1)
      .sort(),
  ).toEqual(shared);
});
