import type { Pair } from '../project/pairing/pairer.js';
import type { BothSides } from '../project/sides/sides.js';
import type { Tables } from '../project/tables/tables.js';
import type { QueryEvidence, ReaderRequest } from './evidence.js';
import type { Watch } from './watch.js';
/** A column of a changed schema whose readers are wanted. */
export interface WatchRequest {
    readonly pair: Pair;
    readonly watch: Watch | undefined;
}
/** Finds the queries that use each watched column, with their owners. It searches nothing unless a named table changes. */
export declare function findReaders(requests: readonly WatchRequest[], tables: Tables, sides: BothSides, request: ReaderRequest): Promise<Map<Watch, QueryEvidence>>;
