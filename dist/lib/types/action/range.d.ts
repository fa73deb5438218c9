import type { Repository } from '../git/repository.js';
import { type Range } from './commits.js';
import type { Event } from './event.js';
import type { Inputs } from './inputs.js';
/** What to compare, by the inputs and the event. `baseBranch` is what a pull request merges into now. */
export declare function findRange(repository: Repository, event: Event, inputs: Inputs, baseBranch: string | undefined): Promise<Range>;
/** The pull request of a merge group, by itself. */
export declare function queuedRange(repository: Repository, event: Event): Promise<Range>;
