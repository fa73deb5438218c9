import type { Finding } from '../../rules/finding.js';
import type { Report, SchemaReport } from '../../verdict/report.js';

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
  readonly schemas: readonly (SchemaReport & { readonly findings: readonly ChangelogFinding[] })[];
}
