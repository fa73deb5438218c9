import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LABEL, runAction } from '../../helpers/action.js';
import { ROOT } from '../../helpers/cli.js';
import { Repo } from '../../helpers/repository.js';
import { eventually, Gitea } from './server.js';

const [, WORKFLOW] = /```yaml\n(name: .*?)```/s.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));
const TEAMS = { writers: ['author', 'colleague', 'lead', 'bot'], data: ['lead', 'bot'] };
let repositories = 0;

/** The organisation `acme`, in which everyone may write. The Action runs as `bot`. */
export async function startWithOrganisation() {
  const gitea = await Gitea.start(['admin', ...TEAMS.writers]);
  await gitea.ask('admin', 'POST', 'orgs', { username: 'acme' });
  for (const [name, members] of Object.entries(TEAMS)) {
    const units = ['repo.code', 'repo.issues', 'repo.pulls'];
    const team = { name, units, permission: 'write', includes_all_repositories: true };
    const { id } = await gitea.ask('admin', 'POST', 'orgs/acme/teams', team);
    for (const login of members) await gitea.ask('admin', 'PUT', `teams/${id}/members/${login}`);
  }
  return gitea;
}

/** Pull request 1 of a new repository that has the README's workflow. Each step waits until Gitea has queued its run. */
export class GiteaPullRequest {
  labels = {};

  static async open(gitea, files, edits) {
    const name = `events-${++repositories}`;
    const { id, clone_url } = await gitea.ask('admin', 'POST', 'orgs/acme/repos', { name, default_branch: 'main' });
    const clone = new Repo({ ...files, '.github/workflows/schemas.yml': WORKFLOW });
    const pull = Object.assign(new GiteaPullRequest(), {
      gitea,
      id,
      clone,
      url: clone_url,
      repository: `acme/${name}`,
    });
    for (const label of [LABEL, 'bug'])
      pull.labels[label] = (await pull.ask('admin', 'POST', 'labels', { name: label, color: '#cc0000' })).id;
    pull.openedOn = clone.git('rev-parse', 'main');
    clone.git('remote', 'add', 'origin', clone_url.replace('//', `//author:${gitea.tokens.author}@`));
    clone.commitOn('feature', edits);
    clone.git('push', '--quiet', 'origin', 'main', 'feature');
    const request = { head: 'feature', base: 'main', title: 'Change the order' };
    await pull.untilQueued('opened', () =>
      eventually('both branches', () => pull.ask('author', 'POST', 'pulls', request).catch(() => undefined)),
    );
    return pull;
  }

  ask(login, method, path, body = undefined) {
    return this.gitea.ask(login, method, `repos/${this.repository}/${path}`, body);
  }

  async untilQueued(action, step) {
    const known = this.gitea.runsOf(this.id).length;
    await step();
    this.queued = await eventually(`a run for ${action}`, () =>
      this.gitea
        .runsOf(this.id)
        .slice(known)
        .find(({ payload }) => payload.action === action),
    );
  }

  push(edits) {
    this.clone.commitOn('feature', edits);
    return this.untilQueued('synchronized', () => this.clone.git('push', '--quiet', 'origin', 'feature'));
  }

  pushToBase(edits) {
    this.clone.commit(edits);
    this.clone.git('push', '--quiet', 'origin', 'main');
  }

  setLabel(login, name = LABEL) {
    return this.untilQueued('label_updated', () =>
      this.ask(login, 'POST', 'issues/1/labels', { labels: [this.labels[name]] }),
    );
  }

  removeLabel(login) {
    return this.untilQueued('label_updated', () => this.ask(login, 'DELETE', `issues/1/labels/${this.labels[LABEL]}`));
  }

  async comments() {
    return (await this.ask('author', 'GET', 'issues/1/comments')).map(({ body }) => body);
  }

  async mergeAndRun(inputs) {
    await eventually('a mergeable pull request', () =>
      this.ask('lead', 'POST', 'pulls/1/merge', { Do: 'merge' }).then(
        () => true,
        () => false,
      ),
    );
    this.clone.git('pull', '--quiet', 'origin', 'main');
    this.queued = {
      id: this.queued.id + 1,
      event: 'push',
      sha: this.clone.git('rev-parse', 'main'),
      ref: 'refs/heads/main',
      payload: {},
    };
    return this.run(inputs);
  }

  /** Does the last queued run as a runner would, in a checkout of depth 1. */
  async run(inputs = {}) {
    const { gitea, queued } = this;
    const checkout = new Repo();
    checkout.git('remote', 'add', 'origin', this.url);
    checkout.git('fetch', '--quiet', '--no-tags', '--depth=1', 'origin', queued.sha);
    checkout.git('checkout', '--quiet', '--detach', queued.sha);
    const result = await runAction(gitea, checkout.path, {
      ...queued,
      inputs: { 'github-token': gitea.tokens.bot, ...inputs },
      env: {
        GITHUB_API_URL: `${gitea.url}/api/v1`,
        GITHUB_REPOSITORY: this.repository,
        GITHUB_REF: queued.ref,
        GITHUB_RUN_ID: String(queued.id),
      },
    });
    return { ...result, comments: await this.comments() };
  }
}
