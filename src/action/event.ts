import { readFileSync } from 'node:fs';
import { childOf, type Json } from '../documents/json.js';
import { isCommitId } from '../host/git/repository.js';
import type { Hosting } from '../render/markdown/syntax.js';
import { present } from '../support/collections.js';
import { DriftError } from '../support/errors.js';

/** The run that we are in. The payload is read only through these checked accessors. */
export class Event {
  readonly name: string;
  readonly sha: string;
  readonly ref: string;
  readonly runId: number;
  /** A re-run keeps the payload of its first attempt, however old. */
  readonly isRerun: boolean;
  readonly repository: string;
  readonly serverUrl: string;
  private readonly isGitea: boolean;

  constructor(
    env: NodeJS.ProcessEnv = process.env,
    private readonly payload: Json = readPayload(),
  ) {
    this.name = env.GITHUB_EVENT_NAME ?? '';
    this.sha = env.GITHUB_SHA ?? '';
    this.ref = env.GITHUB_REF ?? '';
    this.runId = Number(env.GITHUB_RUN_ID) || 0;
    this.isRerun = Number(env.GITHUB_RUN_ATTEMPT) > 1;
    this.repository = env.GITHUB_REPOSITORY ?? '';
    this.isGitea = /\/api\/v1\/?$/.test(env.GITHUB_API_URL ?? '');
    this.serverUrl = (env.GITHUB_SERVER_URL ?? 'https://github.com').replace(/\/+$/, '');
  }

  get hosting(): Hosting {
    const repositoryUrl = `${this.serverUrl}/${this.repository}`;
    return { repositoryUrl, pullRequestUrl: `${repositoryUrl}/${this.isGitea ? 'pulls' : 'pull'}` };
  }

  /** Gitea shows no job summary. */
  get summaryUrl(): string | undefined {
    return this.isGitea ? undefined : `${this.hosting.repositoryUrl}/actions/runs/${this.runId}`;
  }

  /** The labels whose setting started this run. */
  get addedLabels(): string[] {
    const action = this.text('action');
    if (action === 'labeled') return present([this.text('label.name')]);
    return action === 'label_updated' ? this.names('changes.added_labels') : [];
  }

  /** The `name` of each item of a list. */
  names(path: string): string[] {
    const items = this.value(path);
    return Array.isArray(items) ? present(items.map((_item, index) => this.text(`${path}.${index}.name`))) : [];
  }

  /** A merge group names its pull request only in its ref. */
  get pullRequest(): number | undefined {
    if (this.name !== 'merge_group')
      return this.number('pull_request.number') ?? (this.value('pull_request') ? this.number('number') : undefined);
    const number = /\/pr-(\d+)-[\da-f]+$/.exec(this.text('merge_group.head_ref') ?? this.ref)?.[1];
    return number === undefined ? undefined : Number(number);
  }

  text(path: string): string | undefined {
    const value = this.value(path);
    return typeof value === 'string' && value !== '' ? value : undefined;
  }

  number(path: string): number | undefined {
    const value = this.value(path);
    return Number.isSafeInteger(value) ? (value as number) : undefined;
  }

  /** Undefined also for the zeros that stand for a ref that does not exist. */
  commit(path: string): string | undefined {
    const id = this.text(path);
    return id !== undefined && isCommitId(id) && /[^0]/.test(id) ? id : undefined;
  }

  requiredCommit(path: string): string {
    const id = this.commit(path);
    if (id === undefined) throw new DriftError(`the ${this.name} event has no commit id at \`${path}\``);
    return id;
  }

  value(path: string): Json | undefined {
    return path.split('.').reduce<Json | undefined>(childOf, this.payload);
  }
}

function readPayload(): Json {
  const file = process.env.GITHUB_EVENT_PATH;
  try {
    return file ? (JSON.parse(readFileSync(file, 'utf8')) as Json) : {};
  } catch (error) {
    throw new DriftError(`the event payload cannot be read: ${(error as Error).message}`, { file });
  }
}
