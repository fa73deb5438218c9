import { digest } from '../support/digest.js';
import { ApiError, RETRIES } from './api.js';
import { type CommentState, readState, stateLine } from './comment-state.js';
import type { OwnComment, PullRequestApi } from './pull-request-api.js';

export const MAX_COMMENT_BYTES = 65_000;

const MARKER_START = '<!-- spark-schema-drift:comment ';

/** Tells this job's comment from that of another job on the same pull request. */
export interface CommentKeys {
  readonly own: string;
  /** The key that release 0.1 gave the same job. */
  readonly former: string;
}

function markerOf(key: string): string {
  return `${MARKER_START}${digest(key).slice(0, 16)} -->`;
}

/** This job's one comment on a pull request. */
export class StickyComment {
  private ours: readonly OwnComment[] = [];

  constructor(
    private readonly api: PullRequestApi,
    private readonly keys: CommentKeys,
  ) {}

  async load(): Promise<ApiError | undefined> {
    const comments = await this.api.ownComments(MARKER_START);
    if (comments instanceof ApiError) return comments;
    this.ours = comments;
    return undefined;
  }

  /** The latest first. There are several when two first runs posted at once. */
  get states(): CommentState[] {
    return this.copies.map(({ body }) => readState(body)).sort((first, second) => second.run - first.run);
  }

  /** The states of all our jobs' comments, for a merge queue workflow that has no comment of its own. */
  get allStates(): CommentState[] {
    return this.ours.map(({ body }) => readState(body));
  }

  header(state: CommentState): string {
    return `${markerOf(this.keys.own)}\n${stateLine(state)}\n`;
  }

  /** `body` must start with the header. Afterwards the job has one comment, or several that say the same. */
  async save(body: string): Promise<ApiError | undefined> {
    for (let tries = 1; ; tries++) {
      const [kept, ...twins] = this.copies;
      const result =
        kept?.body === body ? undefined : await (kept ? this.api.update(kept.id, body) : this.api.create(body));
      if (!(result instanceof ApiError)) {
        for (const { id } of twins)
          if ((await this.api.remove(id)) instanceof ApiError) await this.api.update(id, body);
        return undefined;
      }
      const mayWorkNow = tries <= RETRIES && result.kind === (kept ? 'missing' : 'unavailable');
      if (!mayWorkNow || (await this.load())) return result;
    }
  }

  private get copies(): OwnComment[] {
    const withKey = (key: string): OwnComment[] => this.ours.filter(({ body }) => body.startsWith(markerOf(key)));
    const own = withKey(this.keys.own);
    return own.length > 0 ? own : withKey(this.keys.former).filter(({ body }) => readState(body).base === undefined);
  }
}
