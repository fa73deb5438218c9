import { lazy } from '../collections.js';
import { digest } from '../digest.js';
import type { Api, Octokit } from './api.js';
import { type CommentState, readState, stateLine } from './comment-state.js';

export const MAX_COMMENT_BYTES = 65_000;

const COMMENTS = '/repos/{owner}/{repo}/issues/{issue_number}/comments';
const COMMENT = '/repos/{owner}/{repo}/issues/comments/{comment_id}';
const MARKER_START = '<!-- spark-schema-drift:comment ';
const DEFAULT_AUTHOR = 'github-actions[bot]';

interface OwnComment {
  readonly id: number;
  readonly body: string;
}

/** This job's one comment on a pull request. Anyone can paste the marker, so the author must match too. */
export class StickyComment {
  private readonly marker: string;
  private ours: readonly OwnComment[] = [];
  private login: string | undefined;

  constructor(
    private readonly api: Api,
    private readonly pullRequest: number,
    key: string,
  ) {
    this.marker = `${MARKER_START}${digest(key).slice(0, 16)} -->`;
  }

  readonly load = lazy(() => this.api.call((octokit) => this.refresh(octokit)));

  get state(): CommentState | undefined {
    return this.existing && readState(this.existing.body);
  }

  /** The states of all our jobs' comments, for a merge queue workflow that has no comment of its own. */
  get allStates(): CommentState[] {
    return this.ours.map(({ body }) => readState(body));
  }

  header(state: CommentState): string {
    return `${this.marker}\n${stateLine(state)}\n`;
  }

  /** `body` must start with the header. */
  async save(body: string): Promise<void> {
    await this.load();
    await this.api.call(async (octokit, attempt) => {
      // A request that seemed to fail may have gone through.
      if (attempt > 1) await this.refresh(octokit);
      const { existing } = this;
      const create = (): Promise<unknown> =>
        octokit.request(`POST ${COMMENTS}`, { ...this.api.repo, issue_number: this.pullRequest, body });
      if (!existing) await create();
      else if (existing.body !== body) {
        const update = octokit.request(`PATCH ${COMMENT}`, { ...this.api.repo, comment_id: existing.id, body });
        await update.catch((error: { status?: number }) => (error.status === 404 ? create() : Promise.reject(error)));
      }
    });
  }

  private get existing(): OwnComment | undefined {
    return this.ours.find(({ body }) => body.startsWith(this.marker));
  }

  private async refresh(octokit: Octokit): Promise<void> {
    const all = await octokit.paginate(`GET ${COMMENTS}`, {
      ...this.api.repo,
      issue_number: this.pullRequest,
      per_page: 100,
    });
    const marked = all.filter(({ body }) => body?.startsWith(MARKER_START));
    const login = marked.length > 0 ? await this.ownLogin(octokit) : '';
    this.ours = marked.filter(({ user }) => user?.login === login).map(({ id, body = '' }) => ({ id, body }));
  }

  /** `GET /user` knows a person's token and GraphQL an app's. A passing failure must not be taken for an answer. */
  private async ownLogin(octokit: Octokit): Promise<string> {
    const unlessPassing = (error: { status?: number; message: string }): undefined => {
      if ((error.status ?? 0) >= 429 || /rate limit/i.test(error.message)) throw error;
      return undefined;
    };
    this.login ??=
      (await octokit.request('GET /user').then(({ data }) => data.login, unlessPassing)) ??
      (await octokit
        .graphql<{ viewer?: { login?: string } }>('{ viewer { login } }')
        .then((data) => data?.viewer?.login, unlessPassing)) ??
      DEFAULT_AUTHOR;
    return this.login;
  }
}
