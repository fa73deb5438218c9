import type { Revision } from '../../documents/revisions/revision.js';
import type { Finding } from '../../rules/finding.js';
import type { SchemaReport } from '../../verdict/report.js';
import { type Report } from '../../verdict/report.js';
import { type CheckRequest } from '../check/check.js';
import type { History } from '../history.js';
export interface ChangelogRequest {
    readonly history: History;
    requestFor(head: Revision): Omit<CheckRequest, 'base' | 'head'>;
    readonly folder: string;
    readonly from?: string | undefined;
    readonly to?: string | undefined;
    /** Names the release, for one that has no tag yet. */
    readonly release?: string | undefined;
    readonly tagPrefix?: string | undefined;
    /** Every release up to `to`, not only the last. */
    readonly all?: boolean | undefined;
}
/** The changelog of one release, or of each with the newest first. */
export declare function buildChangelogs(request: ChangelogRequest): Promise<Changelog[]>;
export interface CommitReference {
    readonly id: string;
    readonly subject: string;
    /** As a merge or squash commit's subject gives it. */
    readonly pullRequest: number | null;
}
export interface ChangelogFinding extends Finding {
    /** The commit that brought it. */
    readonly commit: CommitReference | null;
}
/** The report of one release against the one before. */
export interface Changelog extends Report {
    readonly release: {
        /** Null for what is unreleased. */
        readonly name: string | null;
        readonly date: string;
        /** Null for a first release. */
        readonly previous: string | null;
    };
    readonly schemas: readonly (SchemaReport & {
        readonly findings: readonly ChangelogFinding[];
    })[];
}
