import type { ReleaseFinder } from '../verdict/releases.js';
import type { Repository } from './git/repository.js';
/**
 * Of tags that are versions the highest counts, since a fix of an old release may have been merged later.
 * A tag that descends from that one has released more, whatever it is called.
 */
export declare function releaseFinder(repository: Repository): ReleaseFinder;
