import type { getOctokit } from '@actions/github';
import type { Event } from './event.js';
/** Without `rest`, which the build leaves out. */
export type Octokit = Pick<ReturnType<typeof getOctokit>, 'request' | 'paginate' | 'graphql'>;
/** `denied` is for good, as with a fork's read-only token. `unavailable` may pass. */
export declare class ApiError extends Error {
    readonly kind: 'denied' | 'missing' | 'unavailable';
    constructor(kind: 'denied' | 'missing' | 'unavailable', message: string);
}
/** GitHub's API for one repository, with bounded retries. */
export declare class Api {
    private readonly token;
    readonly repo: {
        readonly owner: string;
        readonly repo: string;
    };
    private waitedMs;
    constructor(token: string, event: Event);
    private readonly client;
    /** `action` may run several times; `attempt` counts from 1. Whatever goes wrong is an ApiError. */
    call<T>(action: (octokit: Octokit, attempt: number) => Promise<T>): Promise<T>;
    private waitIfWorthRetrying;
}
/** Hands back an ApiError as a value. */
export declare function settled<T>(call: Promise<T>): Promise<T | ApiError>;
