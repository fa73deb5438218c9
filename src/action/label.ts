import { type Api, ApiError, settled } from './api.js';

export interface Labelling {
  /** The latest event that set the label; undefined when GitHub does not tell. */
  readonly event: { readonly id: number; readonly time: number } | undefined;
}

/** Undefined when the pull request lacks the label. The payload is no source: a re-run keeps its old labels. */
export async function readLabelling(api: Api, pullRequest: number, label: string): Promise<Labelling | undefined> {
  const request = { ...api.repo, issue_number: pullRequest, per_page: 100 };
  const labels = await api.call((octokit) => octokit.paginate(octokit.rest.issues.listLabelsOnIssue, request));
  if (!labels.some(({ name }) => isSameLabel(name, label))) return undefined;
  const events = await settled(api.call((octokit) => octokit.paginate(octokit.rest.issues.listEvents, request)));
  if (events instanceof ApiError) return events.kind === 'unavailable' ? Promise.reject(events) : { event: undefined };
  const last = events.findLast(
    (event) => event.event === 'labeled' && 'label' in event && isSameLabel(event.label.name, label),
  );
  return { event: last && { id: last.id, time: Date.parse(last.created_at) } };
}

export function isSameLabel(first: string | undefined, second: string): boolean {
  return first?.toLowerCase() === second.toLowerCase();
}
