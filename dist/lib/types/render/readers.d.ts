import type { Reader, UnresolvedUse } from '../rules/finding.js';
import type { Report } from '../verdict/report.js';
import type { EditGroup } from './edit-groups.js';
/** A query, with the models and views behind it that only share its fate. */
export interface ReaderChain {
    readonly reader: Reader;
    readonly followers: readonly Reader[];
    readonly owners: readonly string[];
}
/** What happens to a query, to stand before its place. */
export declare function effectOf({ effect, outcome }: Reader): string;
/** Those that fail come first. Undefined where no readers were looked for. */
export declare function readersOf({ entries }: EditGroup): ReaderChain[] | undefined;
/** The places that may use an edit's column too, other than those that are listed as its readers. */
export declare function unresolvedUsesOf({ entries }: EditGroup): UnresolvedUse[];
/** Such as "2 queries fail, 1 reads it". */
export declare function readerCount(chains: readonly ReaderChain[], topic: EditGroup, { readers }: Report): string;
/** What follows a reader's place: how the column reaches it, and where it goes on to. */
export declare function routeOf({ reader, followers }: ReaderChain, limit: number): string;
