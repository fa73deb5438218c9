import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { asText } from './schemas.js';

/** No setting of the machine's reaches a test, and nothing that a test runs can reach GitHub. */
export const CLEAN_ENV = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};

export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'drift-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const linkTo = (target) => ({ symlinkTarget: target });

/** Null deletes a file, and `linkTo` makes a symlink. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    rmSync(path, { force: true });
    if (content === null) continue;
    mkdirSync(dirname(path), { recursive: true });
    if (content.symlinkTarget) symlinkSync(content.symlinkTarget, path);
    else writeFileSync(path, asText(content));
  }
  return folder;
}

export class Repo {
  path = scratchFolder();

  constructor(files = undefined, initOptions = []) {
    this.git('init', '--quiet', '--initial-branch=main', ...initOptions);
    this.git('config', 'uploadpack.allowFilter', 'true');
    if (files) this.commit(files, 'First');
  }

  get url() {
    return `file://${this.path}`;
  }

  git(...args) {
    return this.#gitWith({}, args);
  }

  #gitWith(env, args) {
    return execFileSync('git', args, {
      cwd: this.path,
      env: { ...CLEAN_ENV, ...env },
      encoding: 'utf8',
      stdio: 'pipe',
    }).trim();
  }

  write(files) {
    writeFiles(this.path, files);
    return this;
  }

  commit(files, message = 'Change', date = undefined) {
    this.write(files).git('add', '--all');
    this.#gitWith({ GIT_COMMITTER_DATE: date }, ['commit', '--quiet', '--allow-empty', '--message', message]);
    return this.git('rev-parse', 'HEAD');
  }

  /** Commits on a branch, made from main if it is new, and returns to main. */
  commitOn(branch, files, message = 'Change') {
    this.git('switch', '--quiet', ...(this.git('branch', '--list', branch) ? [] : ['--create']), branch);
    const commit = this.commit(files, message);
    this.git('switch', '--quiet', 'main');
    return commit;
  }

  /** What GitHub does for a pull request: refs/pull/7/merge joins the tip of its base with the branch. */
  testMerge(branch, base = 'main') {
    this.git('update-ref', 'refs/pull/7/head', branch);
    this.git('switch', '--quiet', '--detach', base);
    this.git('merge', '--quiet', '--no-ff', '--message', 'Test merge', branch);
    this.git('update-ref', 'refs/pull/7/merge', 'HEAD');
    this.git('switch', '--quiet', 'main');
    return this.git('rev-parse', 'refs/pull/7/merge');
  }

  /** What actions/checkout does: one commit at depth 1, with no branches and no tags. */
  checkout(commit, { fetchOptions = ['--depth=1'], sparse = undefined } = {}) {
    const clone = new Repo(undefined, commit.length === 64 ? ['--object-format=sha256'] : []);
    clone.git('remote', 'add', 'origin', this.url);
    clone.git('fetch', '--quiet', '--no-tags', ...fetchOptions, 'origin', `+${commit}:refs/remotes/pull/checkout`);
    if (sparse) clone.git('sparse-checkout', 'set', sparse);
    clone.git('checkout', '--quiet', '--detach', commit);
    return clone;
  }

  clone(...options) {
    const clone = new Repo();
    rmSync(join(clone.path, '.git'), { recursive: true });
    clone.git('clone', '--quiet', ...options, this.url, '.');
    return clone;
  }
}
