import type { Octokit } from './api.js';
import type { IssueEvent } from './pull-request-api.js';
export declare function eventsOnGitea(octokit: Octokit, issue: RequestParameters): Promise<IssueEvent[]>;
/** Undefined where the token sees no such team. A login that is no member is a 404. */
export declare function teamIdOnGitea(octokit: Octokit, org: string, name: string): Promise<number | undefined>;
type RequestParameters = Readonly<Record<string, string | number>>;
export {};
