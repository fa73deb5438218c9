import { getOctokit } from '@actions/github';
import type { Event } from './event.js';
export type Octokit = ReturnType<typeof getOctokit>;
export declare const RETRIES = 3;
/** `denied` is a token that GitHub knows and will not let do this. `unavailable` may pass. */
export declare class ApiError extends Error {
    readonly kind: 'denied' | 'unauthorized' | 'missing' | 'unavailable';
    constructor(kind: 'denied' | 'unauthorized' | 'missing' | 'unavailable', message: string);
}
/** GitHub's API for one repository. Every call ends, with a whole answer or an ApiError. */
export declare class Api {
    private readonly token;
    readonly repo: {
        readonly owner: string;
        readonly repo: string;
    };
    private waitedSeconds;
    private stalls;
    constructor(token: string, event: Event);
    private readonly client;
    call<T>(action: (octokit: Octokit) => Promise<T>): Promise<T>;
    private guard;
    /** The limit covers all of an exchange: a proxy, redirects and the body. */
    private inTime;
}
/** Hands back an ApiError as a value. */
export declare function settled<T>(call: Promise<T>): Promise<T | ApiError>;
