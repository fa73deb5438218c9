// Replays every version step in a folder of schemas, each as a pull request that adds the newer file.
// usage: npm run corpus -- DIR
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { check } from '../../dist/lib/index.js';

if (process.argv.length !== 3) {
  console.error('usage: npm run corpus -- DIR');
  process.exit(2);
}

const folder = resolve(process.env.INIT_CWD ?? '.', process.argv[2]);
const repository = mkdtempSync(join(tmpdir(), 'corpus-'));
const identity = ['-c', 'user.name=corpus', '-c', 'user.email=corpus@example.com', '-c', 'commit.gpgSign=false'];
const git = (...args) =>
  execFileSync('git', [...identity, ...args], { cwd: repository, stdio: ['ignore', 'ignore', 'inherit'] });

const commit = () => git('commit', '--quiet', '--allow-empty', '--message', 'step');
const checkLastCommit = () => check({ cwd: repository, base: 'HEAD^', head: 'HEAD' });

try {
  git('init', '--quiet');
  commit();
  git('--work-tree', folder, 'add', '--all');
  commit();
  git('tag', 'everything');
  const { schemas, errors } = await checkLastCommit();
  const versioned = schemas.filter(({ status }) => status === 'versioned');
  const steps = [];
  for (const { file } of versioned) steps.push(await addAlone(file, versioned));
  printCounts(schemas, steps, errors);
} finally {
  rmSync(repository, { recursive: true, force: true });
}

/** Versions that arrive together are not held against each other for removals, so each gets a commit of its own. */
async function addAlone(file, versioned) {
  const fromHere = (start) => [
    start,
    ...versioned.filter(({ previous }) => previous === start).flatMap((next) => fromHere(next.file)),
  ];
  git('read-tree', 'everything');
  git('update-index', '--force-remove', '--', ...fromHere(file));
  commit();
  git('--work-tree', folder, 'add', '--', file);
  commit();
  return (await checkLastCommit()).schemas.find((schema) => schema.file === file);
}

function printCounts(schemas, steps, errors) {
  const breaksOf = ({ findings }) => findings.filter(({ level }) => level === 'breaking');
  const failing = steps.filter((step) => breaksOf(step).some(({ accepted }) => !accepted));
  const accepted = steps.filter((step) => breaksOf(step).length > 0 && !failing.includes(step));
  for (const step of failing) {
    console.log(`${step.previous} -> ${step.file}`);
    for (const { rule, column, labels, cause } of breaksOf(step)) {
      console.log(
        `  ${rule} ${column}: ${labels.before ?? 'none'} -> ${labels.after ?? 'none'} (${cause.text}, line ${cause.line})`,
      );
    }
  }
  for (const { file, line, message } of errors) console.log(`error ${file}:${line}: ${message}`);
  const counts = new Map();
  for (const { rule } of steps.flatMap(({ findings }) => findings)) counts.set(rule, (counts.get(rule) ?? 0) + 1);
  console.log(
    `\nFindings in version steps:\n${[...counts]
      .sort()
      .map(([rule, count]) => `  ${rule}: ${count}`)
      .join('\n')}`,
  );
  console.log(`\n${schemas.length} schemas, ${errors.length} errors, ${steps.length} version steps:`);
  console.log(`  ${steps.length - failing.length - accepted.length} break nothing`);
  console.log(`  ${accepted.length} break in a new major version, which accepts that`);
  console.log(`  ${failing.length} break in a minor step and fail the gate`);
  process.exitCode = errors.length > 0 ? 2 : 0;
}
