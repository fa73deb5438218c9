import { lazy } from '../support/collections.js';
import { type Api, ApiError, settled } from './api.js';
import { eventsOnGitea, teamIdOnGitea } from './gitea.js';

/** A pull request as it is now. A payload has it as it was at the event. */
export interface PullRequestNow {
  readonly head: string;
  readonly baseBranch: string;
  readonly author: string | undefined;
  /** Its own runs get a token that cannot write, as a fork's and Dependabot's do. */
  readonly isUntrusted: boolean;
}

export interface Labelling {
  /** The latest event that set the label; undefined when GitHub does not tell. */
  readonly event: { readonly id: number; readonly time: number; readonly actor: string | undefined } | undefined;
  /** The base branch changed or the head was rewritten after that. */
  readonly isDisturbed: boolean;
}

/** Something that happened to a pull request. */
export interface IssueEvent {
  readonly id: number;
  readonly time: number;
  readonly actor: string | undefined;
  readonly addedLabel: string | undefined;
  /** The base branch changed, or the head was rewritten. */
  readonly isDisturbance: boolean;
}

export interface OwnComment {
  readonly id: number;
  readonly body: string;
}

/** What the Action asks of GitHub about one pull request. A failure is a value, so it cannot pass for "none". */
export interface PullRequestApi {
  current(): Promise<PullRequestNow | ApiError>;
  labelling(label: string): Promise<Labelling | 'absent' | ApiError>;
  /** `team` is `org/slug`. */
  isMember(team: string, login: string): Promise<boolean | ApiError>;
  /** Anyone can paste our marker, so the author must be the token's too. */
  ownComments(start: string): Promise<readonly OwnComment[] | ApiError>;
  create(body: string): Promise<unknown>;
  update(id: number, body: string): Promise<unknown>;
  remove(id: number): Promise<unknown>;
}

const DEFAULT_AUTHOR = 'github-actions[bot]';

export function isSameLabel(first: string | undefined, second: string): boolean {
  return first?.toLowerCase() === second.toLowerCase();
}

export function pullRequestApi(api: Api, number: number): PullRequestApi {
  const { repo } = api;
  const issue = { ...repo, issue_number: number };
  const pages = { ...issue, per_page: 100 };
  const call: <T>(action: Parameters<typeof api.call<T>>[0]) => Promise<T | ApiError> = (action) =>
    settled(api.call(action));

  /** `GET /user` knows a person's token and GraphQL an app's. A passing failure must not be taken for an answer. */
  const login = lazy(async (): Promise<string | ApiError> => {
    const user = await call(async ({ rest }) => (await rest.users.getAuthenticated()).data.login);
    if (!(user instanceof ApiError) || user.kind === 'unavailable') return user;
    const viewer = await call(async ({ graphql }) => {
      const answer = await graphql<{ viewer?: { login?: string } }>('{ viewer { login } }').catch((error: Error) =>
        error.name === 'GraphqlResponseError' && !/rate limit/i.test(error.message) ? undefined : Promise.reject(error),
      );
      return answer?.viewer?.login ?? DEFAULT_AUTHOR;
    });
    return viewer instanceof ApiError && viewer.kind !== 'unavailable' ? DEFAULT_AUTHOR : viewer;
  });

  const history = async (): Promise<IssueEvent[] | ApiError> => {
    const events = await call(({ paginate, rest }) => paginate(rest.issues.listEvents, pages));
    if (events instanceof ApiError)
      return events.kind === 'missing' ? call((octokit) => eventsOnGitea(octokit, pages)) : events;
    return events.map((each) => ({
      id: each.id,
      time: Date.parse(each.created_at),
      actor: each.actor?.login,
      addedLabel: each.event === 'labeled' && 'label' in each ? each.label.name : undefined,
      isDisturbance: /base_ref_changed|base_change_succeeded|force_pushed/.test(each.event),
    }));
  };

  return {
    current: () =>
      call(async ({ rest }) => {
        const { head, base, user } = (await rest.pulls.get({ ...repo, pull_number: number })).data;
        const isUntrusted = head.repo?.full_name !== base.repo?.full_name || user?.login === 'dependabot[bot]';
        return { head: head.sha, baseBranch: base.ref, author: user?.login, isUntrusted };
      }),
    async labelling(label) {
      const labels = await call(({ paginate, rest }) => paginate(rest.issues.listLabelsOnIssue, pages));
      if (labels instanceof ApiError) return labels;
      if (!labels.some(({ name }) => isSameLabel(name, label))) return 'absent';
      const events = await history();
      if (events instanceof ApiError)
        return events.kind === 'unavailable' ? events : { event: undefined, isDisturbed: false };
      const last = events.findLast(({ addedLabel }) => isSameLabel(addedLabel, label));
      const later = last ? events.slice(events.indexOf(last)) : [];
      return { event: last, isDisturbed: later.some(({ isDisturbance }) => isDisturbance) };
    },

    async isMember(name, username) {
      const [org = '', team_slug = ''] = name.split('/');
      const member = await call(({ rest }) => rest.teams.getMembershipForUserInOrg({ org, team_slug, username }));
      if (!(member instanceof ApiError)) return member.data.state === 'active';
      // GitHub gives the same answer for a stranger and for a team that the token cannot see.
      const team =
        member.kind === 'missing' ? await call(({ rest }) => rest.teams.getByName({ org, team_slug })) : member;
      if (!(team instanceof ApiError)) return false;
      const id = team.kind === 'missing' ? await call((octokit) => teamIdOnGitea(octokit, org, team_slug)) : undefined;
      if (typeof id !== 'number') return team;
      const answer = await call(({ request }) => request('GET /teams/{id}/members/{username}', { id, username }));
      if (!(answer instanceof ApiError)) return true;
      return answer.kind === 'missing' ? false : answer;
    },

    async ownComments(start) {
      const all = await call(({ paginate, rest }) => paginate(rest.issues.listComments, pages));
      if (all instanceof ApiError) return all;
      const marked = all.filter(({ body }) => body?.startsWith(start));
      const author = marked.length > 0 ? await login() : '';
      if (author instanceof ApiError) return author;
      return marked.filter(({ user }) => user?.login === author).map(({ id, body = '' }) => ({ id, body }));
    },
    // A post that seemed to fail may have gone through, so it is not repeated without looking.
    create: (body) => call(({ rest }) => rest.issues.createComment({ ...issue, body, request: { retries: 0 } })),
    update: (id, body) => call(({ rest }) => rest.issues.updateComment({ ...repo, comment_id: id, body })),
    remove: (id) => call(({ rest }) => rest.issues.deleteComment({ ...repo, comment_id: id })),
  };
}
