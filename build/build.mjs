// Builds dist/, or the folder given as the argument: ajv writes the validators, tsc compiles, and ncc bundles.
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ncc from '@vercel/ncc';
import compileValidators from './compile-validators.mjs';
import { sourceDigest } from './source-digest.mjs';

const require = createRequire(import.meta.url);
const root = resolve(import.meta.dirname, '..');
const dist = resolve(process.argv[2] ?? join(root, 'dist'));
const compiled = join(root, 'build/generated/js');

function write(path, content) {
  mkdirSync(dirname(join(dist, path)), { recursive: true });
  writeFileSync(join(dist, path), content);
}

/** Gives the licences of what it bundled. */
async function bundle(entry, output, options) {
  const settings = { cache: false, quiet: true, license: 'licenses', esm: false, ...options };
  const { code, assets } = await ncc(resolve(compiled, entry), settings);
  write(output, code);
  for (const [name, { source }] of Object.entries(assets))
    if (name !== 'licenses') write(join(dirname(output), name), source);
  return String(assets.licenses?.source ?? '');
}

/** The three programs share one copy of what src/support/libraries.cts loads. */
const sharing = (path) => ({ externals: { '/libraries\\.cjs$/': path } });

for (const folder of [dist, compiled]) rmSync(folder, { recursive: true, force: true });
compileValidators();
const declarations = ['--declaration', '--declarationDir', join(dist, 'lib/types')];
execFileSync(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '--outDir', compiled, ...declarations], {
  cwd: root,
  stdio: 'inherit',
});
// A run parses only the libraries that it uses, so each is a file of its own.
const vendored = readFileSync(join(compiled, 'support/libraries.cjs'), 'utf8')
  .match(/(?<=require\(')[^']+/g)
  .map((name) => [
    name,
    `./${name
      .match(/\w+/g)
      .join('-')
      .replace(/-c?js$/, '')}.js`,
  ]);
const licenses = [
  await bundle('action/main.js', 'index.js', sharing('./vendor/libraries.js')),
  await bundle('cli/main.js', 'cli/index.js', sharing('../vendor/libraries.js')),
  await bundle('index.js', 'lib/index.js', { ...sharing('../vendor/libraries.js'), esm: true }),
  await bundle('support/libraries.cjs', 'vendor/libraries.js', { externals: Object.fromEntries(vendored) }),
];
for (const [name, file] of vendored) licenses.push(await bundle(require.resolve(name), join('vendor', file)));
// Only in this library's ES module does ncc see where the WebAssembly file is read.
licenses.push(await bundle(fileURLToPath(import.meta.resolve('#sql-parser')), 'vendor/sql-parser/index.js'));
write('licenses.txt', [...new Set(licenses)].filter(Boolean).join('\n\n'));
write('package.json', '{ "type": "commonjs", "imports": { "#sql-parser": "./vendor/sql-parser/index.js" } }\n');
write('source.sha256', sourceDigest());
write('lib/package.json', '{ "type": "module" }\n');
chmodSync(join(dist, 'cli/index.js'), 0o755);
