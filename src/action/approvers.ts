import { code, listOf } from '../support/wording.js';
import { ApiError } from './api.js';
import type { PullRequestApi } from './pull-request-api.js';

/** Whether a label counts, and if not, a sentence that says what is needed. */
export type Permission =
  | 'granted'
  | {
      readonly refusal: string;
      /** The label was set by someone who cannot approve, so no re-run will help. */
      readonly isFinal?: true;
    };

export interface Labeller {
  /** Who set the label. More than one where the event and GitHub's list of events disagree, and none if neither tells. */
  readonly logins: readonly string[];
  readonly author: string | undefined;
}

function isTeam(approver: string): boolean {
  return approver.includes('/');
}

function isSameLogin(first: string, second: string): boolean {
  return first.replace(/^@/, '').toLowerCase() === second.toLowerCase();
}

export function waitingSentence(approvers: readonly string[], label: string): string {
  return `This waits for ${listOf(approvers.map(code), 'or')} to set the label ${code(label)}.`;
}

export async function askPermission(
  { logins, author }: Labeller,
  approvers: readonly string[],
  api: PullRequestApi,
): Promise<Permission> {
  if (logins.length === 0 || author === undefined)
    return {
      refusal: 'GitHub did not tell who set the label, so it approves nothing. The job needs `pull-requests: read`.',
    };
  for (const login of logins) {
    if (isSameLogin(author, login))
      return { refusal: `${code(login)} set the label, but is the author and cannot approve.`, isFinal: true };
    if (approvers.some((approver) => isSameLogin(approver, login))) continue;
    const teams = approvers.filter(isTeam);
    const answers = await Promise.all(teams.map((team) => api.isMember(team.replace(/^@/, ''), login)));
    if (answers.includes(true)) continue;
    const index = answers.findIndex((answer) => answer instanceof ApiError);
    if (index === -1) return { refusal: `${code(login)} set the label, but is no approver.`, isFinal: true };
    const remedy =
      (answers[index] as ApiError).kind === 'unavailable'
        ? 'Re-run this job'
        : "Give `github-token` a token that can read the organisation's members, or list logins";
    return {
      refusal: `${code(login)} set the label, but the team ${code(teams[index] as string)} could not be read, so it approves nothing. ${remedy}.`,
    };
  }
  return 'granted';
}
