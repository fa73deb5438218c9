import type { History } from '../../commands/changelog/history.js';
import type { Repository } from './repository.js';
/** The history of a repository. A shallow clone is completed first, and the remote's tags count though none is created. */
export declare function openHistory(repository: Repository): History;
