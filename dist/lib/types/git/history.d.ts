import type { History } from '../changelog/history.js';
import type { Repository } from './repository.js';
/** The history of a repository. A shallow clone is completed first, and the remote's tags count though none is created. */
export declare function historyOf(repository: Repository): History;
