import type { History } from '../../commands/history.js';
import type { Repository } from './repository.js';
/** The history of a repository. A shallow clone is completed first, and the remote's refs count though none is created. */
export declare function openHistory(repository: Repository): History;
