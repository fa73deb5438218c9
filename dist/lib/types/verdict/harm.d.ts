import type { Policy } from '../project/config/config.js';
import type { QueryEvidence } from '../readers/evidence.js';
import type { Watch } from '../readers/watch.js';
import type { DraftFinding } from './draft.js';
/**
 * Lets the queries have their say on each finding. One that harms a known query is a break whatever its rule's level,
 * unless `rules` sets that level. One that no type shows is dropped when no query is concerned.
 */
export declare function withQueries(drafts: readonly DraftFinding[], found: ReadonlyMap<Watch, QueryEvidence>, { rules, targets }: Policy): DraftFinding[];
/** A change that is a break only if it harms a query passes unseen when the queries cannot be had, so the report says that. */
export declare function unsearchedNotices(drafts: readonly DraftFinding[], found: ReadonlyMap<Watch, QueryEvidence>): string[];
