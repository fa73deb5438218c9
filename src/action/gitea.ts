import { NONE } from '../support/collections.js';
import type { Octokit } from './api.js';
import type { IssueEvent } from './pull-request-api.js';

// Gitea's API is GitHub's for all that the Action asks, except for these two things.

interface TimelineEntry {
  readonly id: number;
  readonly type?: string;
  readonly body?: string;
  readonly created_at: string;
  readonly user?: { readonly login?: string } | null;
  readonly label?: { readonly name?: string } | null;
}

export async function eventsOnGitea(octokit: Octokit, issue: RequestParameters): Promise<IssueEvent[]> {
  const timeline = await octokit.paginate<TimelineEntry>(
    'GET /repos/{owner}/{repo}/issues/{issue_number}/timeline',
    issue,
  );
  return timeline.map(({ id, type, body = '', created_at, user, label }) => ({
    id,
    time: Date.parse(created_at),
    actor: user?.login,
    addedLabel: type === 'label' && body === '1' ? label?.name : undefined,
    isDisturbance: type === 'change_target_branch' || (type === 'pull_push' && /"is_force_push":\s*true/.test(body)),
  }));
}

/** Undefined where the token sees no such team. A login that is no member is a 404. */
export async function teamIdOnGitea(octokit: Octokit, org: string, name: string): Promise<number | undefined> {
  const { data } = await octokit.request('GET /orgs/{org}/teams/search', { org, q: name, limit: 50 });
  const teams: readonly { id: number; name: string }[] = data.data ?? NONE;
  return teams.find((team) => team.name.toLowerCase() === name.toLowerCase())?.id;
}

type RequestParameters = Readonly<Record<string, string | number>>;
