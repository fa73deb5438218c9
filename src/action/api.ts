import { setTimeout as sleep } from 'node:timers/promises';
import { getOctokit } from '@actions/github';
import { retry } from '@octokit/plugin-retry';
import { lazy } from '../support/collections.js';
import type { Event } from './event.js';

export type Octokit = ReturnType<typeof getOctokit>;

interface HttpFailure {
  readonly status?: number;
  readonly message: string;
  readonly response?: { readonly headers?: Readonly<Record<string, string | undefined>> };
}

export const RETRIES = 3;
const FIRST_BACKOFF_MS = 200;
const UNSTATED_LIMIT_S = 60;
const TOTAL_WAIT_S = 90;
const ANSWER_LIMIT_MS = 10_000;
const MAX_STALLS = 2;

/** `denied` is a token that GitHub knows and will not let do this. `unavailable` may pass. */
export class ApiError extends Error {
  constructor(
    readonly kind: 'denied' | 'unauthorized' | 'missing' | 'unavailable',
    message: string,
  ) {
    super(message);
  }
}

/** GitHub's API for one repository. Every call ends, with a whole answer or an ApiError. */
export class Api {
  readonly repo: { readonly owner: string; readonly repo: string };
  private waitedSeconds = 0;
  private stalls = 0;

  constructor(
    private readonly token: string,
    event: Event,
  ) {
    const [owner = '', repo = ''] = event.repository.split('/');
    this.repo = { owner, repo };
  }

  private readonly client = lazy((): Octokit => {
    const options = { retry: { retries: RETRIES, retryAfterBaseValue: FIRST_BACKOFF_MS, doNotRetry: CLIENT_ERRORS } };
    // A plugin wraps those before it, so each try has its own time limit.
    return getOctokit(this.token, options, (octokit) => this.guard(octokit), retry);
  });

  async call<T>(action: (octokit: Octokit) => Promise<T>): Promise<T> {
    if (this.token === '') throw new ApiError('unauthorized', 'the input `github-token` is empty');
    try {
      return await action(this.client());
    } catch (error) {
      throw toApiError(error as HttpFailure);
    }
  }

  private guard(octokit: Pick<Octokit, 'hook'>): void {
    octokit.hook.wrap('request', async (request, options) => {
      for (let tries = 1; ; tries++) {
        try {
          return await this.inTime(async (signal) => {
            options.request = { ...options.request, signal };
            return whole(await request(options), options);
          }, options);
        } catch (error) {
          const wait = rateLimitWait(error as HttpFailure);
          if (wait === undefined || tries > RETRIES || this.waitedSeconds + wait > TOTAL_WAIT_S) throw error;
          this.waitedSeconds += wait;
          await sleep(wait * 1000);
        }
      }
    });
  }

  /** The limit covers all of an exchange: a proxy, redirects and the body. */
  private async inTime<T>(exchange: (signal: AbortSignal) => Promise<T>, request: object): Promise<T> {
    const silence = `no answer within ${ANSWER_LIMIT_MS / 1000} seconds`;
    if (this.stalls >= MAX_STALLS) throw serverError(silence, {});
    const finished = new AbortController();
    const stalled = sleep(ANSWER_LIMIT_MS, undefined, { signal: finished.signal }).then(() => {
      this.stalls++;
      throw serverError(silence, request);
    });
    try {
      return await Promise.race([exchange(finished.signal), stalled]);
    } finally {
      finished.abort();
    }
  }
}

const KINDS: Readonly<Record<number, ApiError['kind']>> = { 401: 'unauthorized', 403: 'denied', 404: 'missing' };
const CLIENT_ERRORS = Array.from({ length: 100 }, (_, index) => 400 + index);

/** Octokit hands on a body that was cut off as text, and would then page through it as an empty list. */
function whole<T extends { status: number; data: unknown }>(response: T, request: object): T {
  const { status, data } = response;
  const isJson = typeof data === 'object' && data !== null && !(data instanceof ArrayBuffer);
  if (status === 204 || (isJson && status < 300)) return response;
  throw serverError('the answer was cut off, or is not JSON', request);
}

/** The retry plugin repeats `request`, unless that is empty. */
function serverError(message: string, request: object): Error {
  return Object.assign(new Error(message), { status: 500, request });
}

/** In seconds. Octokit's throttling plugin knows a secondary limit only by its wording, and not by `retry-after`. */
function rateLimitWait({ status, message, response }: HttpFailure): number | undefined {
  const headers = response?.headers ?? {};
  if (status !== 403 && status !== 429) return undefined;
  if (headers['retry-after'] !== undefined) return Number(headers['retry-after']) || 0;
  if (headers['x-ratelimit-remaining'] === '0')
    return Math.max(Number(headers['x-ratelimit-reset']) - Date.now() / 1000, 0) || 0;
  return status === 429 || /rate limit/i.test(message) ? UNSTATED_LIMIT_S : undefined;
}

function toApiError(failure: HttpFailure): ApiError {
  const { status, message, response } = failure;
  const text = `${response ? `HTTP ${status}: ` : ''}${message.slice(0, 200)}`;
  const kind = rateLimitWait(failure) === undefined ? KINDS[status ?? 0] : undefined;
  return new ApiError(kind ?? 'unavailable', text);
}

/** Hands back an ApiError as a value. */
export function settled<T>(call: Promise<T>): Promise<T | ApiError> {
  return call.catch((error: unknown) => (error instanceof ApiError ? error : Promise.reject(error)));
}
