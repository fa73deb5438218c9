import { setTimeout as sleep } from 'node:timers/promises';
import type { getOctokit } from '@actions/github';
import pRetry from 'p-retry';
import { lazy } from '../collections.js';
import type { Event } from './event.js';
import { send } from './transport.js';

/** Without `rest`, which the build leaves out. */
export type Octokit = Pick<ReturnType<typeof getOctokit>, 'request' | 'paginate' | 'graphql'>;

interface HttpFailure {
  readonly status?: number;
  readonly message: string;
  readonly response?: { readonly headers?: Readonly<Record<string, string | undefined>> };
}

const RETRIES = 3;
const FIRST_BACKOFF_MS = 500;
const UNSTATED_LIMIT_MS = 60_000;
const TOTAL_WAIT_MS = 90_000;

/** `denied` is for good, as with a fork's read-only token. `unavailable` may pass. */
export class ApiError extends Error {
  constructor(
    readonly kind: 'denied' | 'missing' | 'unavailable',
    message: string,
  ) {
    super(message);
  }
}

/** GitHub's API for one repository, with bounded retries. */
export class Api {
  readonly repo: { readonly owner: string; readonly repo: string };
  private waitedMs = 0;

  constructor(
    private readonly token: string,
    event: Event,
  ) {
    const [owner = '', repo = ''] = event.repository.split('/');
    this.repo = { owner, repo };
  }

  private readonly client = lazy(async (): Promise<Octokit> => {
    // The library reads the event as it loads, so it must wait until ours has been checked.
    const github = await import('@actions/github');
    return github.getOctokit(this.token, { request: { fetch: send } });
  });

  /** `action` may run several times; `attempt` counts from 1. Whatever goes wrong is an ApiError. */
  async call<T>(action: (octokit: Octokit, attempt: number) => Promise<T>): Promise<T> {
    if (this.token === '') throw new ApiError('denied', 'the input `github-token` is empty');
    const octokit = await this.client();
    try {
      return await pRetry((attempt) => action(octokit, attempt), {
        retries: RETRIES,
        minTimeout: FIRST_BACKOFF_MS,
        maxRetryTime: TOTAL_WAIT_MS,
        shouldRetry: ({ error }) => this.waitIfWorthRetrying(error),
      });
    } catch (error) {
      throw toApiError(error as HttpFailure);
    }
  }

  private async waitIfWorthRetrying(failure: HttpFailure): Promise<boolean> {
    const waitMs = rateLimitWait(failure);
    if (waitMs === undefined) return (failure.status ?? 0) >= 500;
    if (this.waitedMs + waitMs > TOTAL_WAIT_MS) return false;
    this.waitedMs += waitMs;
    await sleep(waitMs);
    return true;
  }
}

/** A rate limit comes as 403 or 429, so a 403 is not always about permissions. */
function rateLimitWait({ status, message, response }: HttpFailure): number | undefined {
  const headers = response?.headers ?? {};
  if (status !== 403 && status !== 429) return undefined;
  if (headers['retry-after'] !== undefined) return Number(headers['retry-after']) * 1000 || 0;
  if (headers['x-ratelimit-remaining'] === '0')
    return Math.max(Number(headers['x-ratelimit-reset']) * 1000 - Date.now(), 0) || 0;
  return status === 429 || /rate limit/i.test(message) ? UNSTATED_LIMIT_MS : undefined;
}

function toApiError(failure: HttpFailure): ApiError {
  const { status, message, response } = failure;
  const isDenied = (status === 401 || status === 403) && rateLimitWait(failure) === undefined;
  const text = `${response ? `HTTP ${status}: ` : ''}${message.slice(0, 200)}`;
  return new ApiError(isDenied ? 'denied' : status === 404 ? 'missing' : 'unavailable', text);
}

/** Hands back an ApiError as a value. */
export function settled<T>(call: Promise<T>): Promise<T | ApiError> {
  return call.catch((error: unknown) => (error instanceof ApiError ? error : Promise.reject(error)));
}
