import type { Revision } from '../../documents/revisions/revision.js';
import type { FoundReaders } from '../../readers/find-readers.js';
import type { DraftFinding, Evidence } from '../../verdict/decide.js';
import type { Report } from '../../verdict/report.js';
import type { CheckRequest } from './check.js';
import type { Comparison } from './compare.js';
export interface Gathered {
    readonly evidence: ReadonlyMap<DraftFinding, Evidence>;
    readonly notices: readonly string[];
}
/** What the config and the schemas alone say for each finding. */
export declare function evidenceInSchemas({ sides, drafts, fragments }: Comparison, today: string | undefined, day: string | undefined): Gathered;
export declare function withReaders(known: Gathered, { sides }: Comparison, found: FoundReaders | undefined): Promise<Gathered>;
export declare function withReleases(known: Gathered, { sides, drafts }: Comparison, request: CheckRequest, compare: (base: Revision, head: Revision) => Promise<Report>): Promise<Gathered>;
