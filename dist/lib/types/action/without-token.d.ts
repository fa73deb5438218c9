import type { Event } from './event.js';
import type { PullRequestApi } from './pull-request-api.js';
/** With no token, the event tells what a read-only token would have. A re-run's labels may be long gone. */
export declare function apiWithoutToken(event: Event): PullRequestApi;
