import { lazy } from '../collections.js';
import { digest } from '../digest.js';
import { type Api, ApiError, type Octokit, RETRIES, settled } from './api.js';
import { type CommentState, readState, stateLine } from './comment-state.js';

export const MAX_COMMENT_BYTES = 65_000;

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
    const { api } = this;
    for (let tries = 1; ; tries++) {
      const { existing } = this;
      if (existing?.body === body) return;
      const update =
        existing && api.call(({ rest }) => rest.issues.updateComment({ ...api.repo, comment_id: existing.id, body }));
      // A post that seemed to fail may have gone through, so it is not repeated without looking.
      const post = { ...api.repo, issue_number: this.pullRequest, body, request: { retries: 0 } };
      const result = await settled<unknown>(update ?? api.call(({ rest }) => rest.issues.createComment(post)));
      if (!(result instanceof ApiError)) return;
      if (tries > RETRIES || result.kind !== (existing ? 'missing' : 'unavailable')) throw result;
      await api.call((octokit) => this.refresh(octokit));
    }
  }

  private get existing(): OwnComment | undefined {
    return this.ours.find(({ body }) => body.startsWith(this.marker));
  }

  private async refresh(octokit: Octokit): Promise<void> {
    const all = await octokit.paginate(octokit.rest.issues.listComments, {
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
      (await octokit.rest.users.getAuthenticated().then(({ data }) => data.login, unlessPassing)) ??
      (await octokit
        .graphql<{ viewer?: { login?: string } }>('{ viewer { login } }')
        .then((data) => data?.viewer?.login, unlessPassing)) ??
      DEFAULT_AUTHOR;
    return this.login;
  }
}
