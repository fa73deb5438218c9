import type { Report } from '../report/report.js';
import type { Revision } from '../revisions/revision.js';
import type { Judgement } from './comparer.js';
export interface Release {
    readonly tag: string;
    readonly revision: Revision;
}
/** The latest tag that matches a glob among a commit's ancestors. Throws a DriftError that says why there is none. */
export type ReleaseFinder = (glob: string, commit: string) => Promise<Release>;
/** Checks a revision against a release. */
type SinceRelease = (release: Revision, revision: Revision) => Promise<Report>;
/** Under `released`, accepts each break that the head does not have against the latest release. */
export declare function acceptUnreleased(judgement: Judgement, findRelease: ReleaseFinder, check: SinceRelease): Promise<void>;
export {};
