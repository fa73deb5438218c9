// Builds dist/, or the folder given as the argument: the Action, the CLI, the library, and the libraries that
// they load on demand. Each of those is a file of its own, so that a run reads and compiles only what it uses.
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import compileValidators, { META_VALIDATORS } from './compile-validators.mjs';

const root = resolve(import.meta.dirname, '..');
const dist = resolve(process.argv[2] ?? join(root, 'dist'));
const generated = join(root, '.ci/generated');
const compiled = join(generated, 'js');

const ON_DEMAND = {
  'ajv/dist/2019.js': 'ajv',
  'ajv-formats/dist/formats.js': 'ajv-formats',
  ...Object.fromEntries(
    ['fastest-levenshtein', 'js-yaml', 'jsonc-parser', 'picomatch', 're2js', 'semver', 'simple-git', 'undici'].map(
      (name) => [name, name],
    ),
  ),
  ...Object.fromEntries(META_VALIDATORS.map((name) => [`#validators/${name}.cjs`, `validator-${name}`])),
};

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** One character past Latin-1 makes V8 hold and scan the whole file at two bytes each. */
function inAscii(code) {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

async function bundle(entry, output, options = {}) {
  const { code, assets } = await ncc(entry, {
    cache: false,
    quiet: true,
    license: 'licenses',
    // It only shapes the wrappers. As function expressions, V8 compiles them at once and so parses them only once.
    target: options.esm ? 'es2022' : 'es5',
    esm: false,
    ...options,
  });
  write(join(dist, output), options.externals ? inAscii(code) : code);
  return String(assets.licenses?.source ?? '');
}

function bundleProgram(entry, output, { esm = false } = {}) {
  const vendor = output.includes('/') ? '../vendor' : './vendor';
  const externals = Object.fromEntries(
    Object.entries({ ...ON_DEMAND, undici: 'undici-on-demand' }).map(([request, name]) => [
      request,
      `${vendor}/${name}.js`,
    ]),
  );
  return bundle(join(compiled, entry), output, {
    externals: { ...externals, '@actions/github': `${vendor}/github.js` },
    esm,
  });
}

for (const folder of [dist, generated]) rmSync(folder, { recursive: true, force: true });
compileValidators();
const tsc = [
  join(root, 'node_modules/typescript/bin/tsc'),
  '--outDir',
  compiled,
  '--declaration',
  '--declarationDir',
  join(dist, 'lib/types'),
];
execFileSync(process.execPath, tsc, { cwd: root, stdio: 'inherit' });

const licenses = [
  await bundleProgram('action/main.js', 'index.js'),
  await bundleProgram('cli/main.js', 'cli/main.js'),
  await bundleProgram('index.js', 'lib/index.js', { esm: true }),
];
// Its libraries are among those of main.js.
await bundleProgram('cli/check-main.js', 'cli/check.js');
for (const [request, name] of Object.entries(ON_DEMAND)) {
  const entry = join(generated, `vendor/${name}.cjs`);
  write(entry, `module.exports = require('${request}');\n`);
  licenses.push(await bundle(entry, `vendor/${name}.js`));
}
const githubEntry = join(generated, 'vendor/github.mjs');
write(githubEntry, "export { getOctokit } from '@actions/github';\n");
const standIns = { undici: './undici-on-demand.js', '@octokit/plugin-rest-endpoint-methods': './no-rest-methods.js' };
licenses.push(await bundle(githubEntry, 'vendor/github.js', { externals: standIns }));
// The Action names its few routes itself, and setting up a thousand others slows each start.
write(join(dist, 'vendor/no-rest-methods.js'), 'exports.restEndpointMethods = () => ({});\n');
// The toolkit imports undici at once, but uses it only behind a proxy.
const getters = ['ProxyAgent', 'fetch'].map((name) => `  get ${name}() { return require('./undici.js').${name}; },\n`);
write(join(dist, 'vendor/undici-on-demand.js'), `module.exports = {\n${getters.join('')}};\n`);
write(join(dist, 'licenses.txt'), licenses.filter(Boolean).join('\n\n'));
// CommonJS starts faster; only the library is imported.
write(join(dist, 'package.json'), '{ "type": "commonjs" }\n');
write(join(dist, 'lib/package.json'), '{ "type": "module" }\n');
copyFileSync(join(compiled, 'cli/launch.cjs'), join(dist, 'cli/index.js'));
chmodSync(join(dist, 'cli/index.js'), 0o755);
