import type { Revision } from '../documents/revisions/revision.js';
import type { DraftFinding } from './decide.js';
import type { SchemaReport } from './report.js';
export interface Release {
    readonly tag: string;
    readonly revision: Revision;
}
/** The latest tag that matches a glob among a commit's ancestors. Throws a DriftError that says why there is none. */
export type ReleaseFinder = (glob: string, commit: string) => Promise<Release>;
/** The schemas that differ between a release and one side, by address. */
export type SinceRelease = ReadonlyMap<string, SchemaReport>;
/** Those of a change's findings that break nothing that a release has. */
export declare function findUnreleased(drafts: readonly DraftFinding[], atBase: SinceRelease, atHead: SinceRelease): DraftFinding[];
