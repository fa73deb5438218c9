import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { load } from 'js-yaml';
import { ROOT, requireCurrentBuild } from './cli.js';
import { FakeGitHub } from './github.js';
import { CLEAN_ENV, Repo, scratchFolder, writeFiles } from './repository.js';

export const TOKEN = 'test-token-0123456789';
export const LABEL = 'schema-break-approved';

const manifest = load(readFileSync(join(ROOT, 'action.yml'), 'utf8'));
const defaults = Object.fromEntries(
  Object.entries(manifest.inputs).map(([name, input]) => [name, input.default ?? '']),
);

/** Runs the built Action as a runner does. ACTION_NODE names another Node than the tests' own. */
export async function runAction(github, workspace, { event, payload = {}, sha, inputs = {}, env = {} }) {
  requireCurrentBuild();
  const temp = writeFiles(scratchFolder(), { event: payload, output: '', summary: '' });
  const given = Object.entries({ ...defaults, 'github-token': TOKEN, ...inputs });
  const child = spawn(process.env.ACTION_NODE ?? process.execPath, [join(ROOT, manifest.runs.main)], {
    cwd: workspace,
    env: {
      ...CLEAN_ENV,
      ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
      GITHUB_API_URL: `${github.url}/api/v3`,
      GITHUB_GRAPHQL_URL: `${github.url}/api/graphql`,
      GITHUB_SERVER_URL: github.url,
      GITHUB_REPOSITORY: 'acme/events',
      GITHUB_WORKSPACE: workspace,
      GITHUB_WORKFLOW: 'Schemas',
      GITHUB_JOB: 'drift',
      GITHUB_RUN_ID: '99',
      GITHUB_SHA: sha,
      GITHUB_EVENT_NAME: event,
      GITHUB_EVENT_PATH: join(temp, 'event'),
      GITHUB_OUTPUT: join(temp, 'output'),
      GITHUB_STEP_SUMMARY: join(temp, 'summary'),
      RUNNER_TEMP: temp,
      ...env,
    },
  });
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  const written = readFileSync(join(temp, 'output'), 'utf8').matchAll(/^(.+)<<(.+)\n(.*)\n\2$/gm);
  const outputs = Object.fromEntries([...written].map(([, name, , value]) => [name, value]));
  const report = outputs.report && JSON.parse(readFileSync(outputs.report, 'utf8'));
  return { status, log: stdout + stderr, outputs, report, summary: readFileSync(join(temp, 'summary'), 'utf8') };
}

/** Pull request 7, from the branch `feature` into `main`. */
export class PullRequest {
  base = 'main';

  static async open(files, edits, initOptions = []) {
    const pull = new PullRequest();
    pull.github = await FakeGitHub.start();
    pull.origin = new Repo(files, initOptions);
    pull.openedOn = pull.origin.git('rev-parse', 'main');
    pull.github.pull = () => pull.payload().pull_request;
    pull.push(edits);
    return pull;
  }

  push(edits) {
    this.head = this.origin.commitOn('feature', edits);
    this.merge = this.origin.testMerge('feature', this.base);
    return this;
  }

  /** The payload's base stays where the pull request was opened, as GitHub's can. */
  payload(action, extra = {}) {
    const pull = { number: 7, base: { ref: this.base, sha: this.openedOn }, head: { ref: 'feature', sha: this.head } };
    return {
      action,
      pull_request: { ...pull, user: { login: 'author' }, updated_at: '2029-01-01T00:00:00Z' },
      ...extra,
    };
  }

  run({ action = 'synchronize', checkout = this.origin.checkout(this.merge), extra = {}, ...rest } = {}) {
    return runAction(this.github, checkout.path, {
      event: 'pull_request',
      payload: this.payload(action, extra),
      sha: this.merge,
      ...rest,
    });
  }

  addLabel(options = {}) {
    this.github.addLabel(LABEL);
    return this.run({ action: 'labeled', extra: { label: { name: LABEL } }, ...options });
  }

  /** Takes the label off if it is on, and sets it as `login`. */
  labelAs(login, options = {}) {
    this.github.labels = [];
    this.github.addLabel(LABEL, undefined, login);
    return this.run({ action: 'labeled', extra: { label: { name: LABEL }, sender: { login } }, ...options });
  }

  get comment() {
    return this.github.comments.findLast(({ user }) => user.login === this.github.login)?.body;
  }
}
