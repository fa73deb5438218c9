import type { Repository } from '../git/repository.js';
import { type Range } from './commits.js';
import type { Event } from './event.js';
export declare function pullRequestHead(repository: Repository, event: Event): Promise<string>;
/** What merging a pull request would do to `baseBranch`. With `givenHead`, what that commit changed since it forked. */
export declare function pullRequestRange(repository: Repository, event: Event, baseBranch: string | undefined, givenHead: string | undefined): Promise<Range>;
