// Bundles the Action, the CLI and the library into dist/, or into the folder given as the argument.
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import compileMetaSchemas from './compile-meta-schemas.mjs';

const root = resolve(import.meta.dirname, '..');
const dist = resolve(process.argv[2] ?? join(root, 'dist'));
const compiled = join(root, '.ci/generated/js');

const BUNDLES = [
  { entry: 'action/main.js', folder: '.' },
  { entry: 'cli/main.js', folder: 'cli' },
  { entry: 'index.js', folder: 'lib' },
];

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

for (const folder of [dist, compiled]) rmSync(folder, { recursive: true, force: true });
compileMetaSchemas();
const tsc = join(root, 'node_modules/typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--outDir', compiled, '--declaration', '--declarationDir', join(dist, 'types')], {
  cwd: root,
  stdio: 'inherit',
});
for (const { entry, folder } of BUNDLES) {
  const { code, assets } = await ncc(join(compiled, entry), {
    cache: false,
    quiet: true,
    license: 'licenses.txt',
    target: 'es2022',
  });
  write(join(dist, folder, 'index.js'), code);
  for (const [name, { source }] of Object.entries(assets)) write(join(dist, folder, name), source);
}
chmodSync(join(dist, 'cli/index.js'), 0o755);
