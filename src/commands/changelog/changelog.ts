import type { Revision } from '../../documents/revisions/revision.js';
import { memoryRevision } from '../../documents/revisions/revision.js';
import { ContentCache } from '../../documents/store.js';
import { openSides, requireUsableConfig } from '../../project/sides/sides.js';
import type { Finding } from '../../rules/finding.js';
import { getOrCreate } from '../../support/collections.js';
import { DriftError } from '../../support/errors.js';
import { code, listOf } from '../../support/wording.js';
import type { Bump, SchemaReport } from '../../verdict/report.js';
import { bumpFor, conclude, findingsOf, type Report } from '../../verdict/report.js';
import { type CheckRequest, judgeChange } from '../check/check.js';
import type { Commit, History, Tag } from '../history.js';
import {
  inferPrefix,
  parseReleaseName,
  prefixNamed,
  previousRelease,
  type ReleaseTag,
  releaseTags,
  shortfall,
} from '../release-tags.js';
import { asOfItsCommit, attribute } from './attribution.js';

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

interface End {
  /** Undefined for what is unreleased. */
  readonly name: string | undefined;
  readonly commit: string;
}

/** The changelog of one release, or of each with the newest first. */
export async function buildChangelogs(request: ChangelogRequest): Promise<Changelog[]> {
  const { history, from, to = 'HEAD' } = request;
  const commit = await history.resolve(to);
  const [allTags, ancestors] = [await history.tags(), await history.ancestorsOf(commit)];
  const reachable = releaseTags(allTags).filter((tag) => ancestors.has(tag.commit));
  const named = request.release ?? allTags.find(({ name }) => name === to.replace(/^refs\/tags\//, ''))?.name;
  const givenPrefix = request.tagPrefix === undefined ? undefined : prefixNamed(request.tagPrefix, reachable);
  const prefix =
    givenPrefix ??
    (parseReleaseName(named ?? '') ?? parseReleaseName(from ?? ''))?.prefix ??
    inferPrefix(reachable, commit, request.folder);
  const tags = reachable.filter((tag) => tag.prefix === prefix);
  const end: End = { name: named ?? tags.find((tag) => tag.commit === commit)?.name, commit };
  const cache = new ContentCache();
  const start = from === undefined ? undefined : { name: from, commit: await history.resolve(from) };
  if (!request.all) {
    const changelog = await buildChangelog(start ?? (await findStart(end, tags, history)), end, request, cache);
    const ignored = allTags.filter(
      (tag) => ancestors.has(tag.commit) && tag.commit !== commit && parseReleaseName(tag.name)?.prefix !== prefix,
    );
    return [changelog.release.previous === null ? withIgnoredTags(changelog, ignored, prefix) : changelog];
  }

  const released = start ? await history.ancestorsOf(start.commit) : new Set<string>();
  const earlier = tags.filter((tag) => !tag.isPrerelease && tag.name !== end.name && !released.has(tag.commit));
  const changelogs: Changelog[] = [];
  for (const each of [end, ...earlier])
    changelogs.push(await buildChangelog(await findStart(each, tags, history), each, request, cache, each !== end));
  return changelogs.filter(
    ({ release, schemas, errors }, _index, { length }) =>
      release.name !== null || schemas.length + errors.length > 0 || length === 1,
  );
}

/** A mistyped prefix or an unusual kind of tag must not pass for a first release in silence. */
function withIgnoredTags(changelog: Changelog, ignored: readonly Tag[], prefix: string): Changelog {
  if (ignored.length === 0) return changelog;
  const examples = listOf(ignored.slice(-3).map(({ name }) => code(name)));
  const notice = `No earlier tag is of the form ${code(`${prefix}v1.2.3`)}, so this counts as a first release. Tags like ${examples} were passed over.`;
  return { ...changelog, notices: [notice, ...changelog.notices] };
}

async function findStart(end: End, tags: readonly ReleaseTag[], history: History): Promise<End | undefined> {
  const ancestors = await history.ancestorsOf(end.commit);
  return previousRelease(
    tags.filter((tag) => ancestors.has(tag.commit)),
    parseReleaseName(end.name ?? ''),
  );
}

async function buildChangelog(
  start: End | undefined,
  end: End,
  request: ChangelogRequest,
  cache: ContentCache,
  isPastRelease = false,
): Promise<Changelog> {
  const { history } = request;
  const base = start ? await history.revision(start.commit) : memoryRevision('', {});
  let usesReleased = false;
  const reportAt = async (
    commit: string,
    { from = base, withReaders = false, isAlone = false } = {},
  ): Promise<Report> => {
    const head = await history.revision(commit);
    // A waiver's reason stays worth telling after its end date.
    const { readers, ...shared } = request.requestFor(head);
    const settings = {
      ...shared,
      base: from,
      head,
      cache,
      today: undefined,
      changeDay: await history.dateOf(commit),
      history: isAlone ? history : undefined,
    };
    const sides = await openSides(settings);
    if (!isPastRelease) requireUsableConfig(sides);
    usesReleased ||= sides.config.policy.released !== undefined;
    const { report } = await judgeChange(sides, withReaders ? { ...settings, readers } : settings);
    return { ...report, notices: [...sides.notices, ...report.notices] };
  };
  const report = await reportAt(end.commit, { withReaders: true });
  const commits = await history.commits(start?.commit, end.commit);
  const origins = await attribute(report, commits, (commit) => ifCheckable(reportAt(commit)));
  const ownReports = new Map<Commit, Promise<Report | undefined>>();
  const ownReportOf = (commit: Commit): Promise<Report | undefined> =>
    getOrCreate(ownReports, commit, async () => {
      return ifCheckable(
        reportAt(commit.id, { isAlone: true, from: commit.parent ? await history.revision(commit.parent) : base }),
      );
    });
  const schemas = [];
  for (const schema of report.schemas) {
    const findings: ChangelogFinding[] = [];
    for (const finding of schema.findings) {
      const { commit, then } = origins.get(finding) ?? {};
      const dated = commit
        ? await asOfItsCommit({ schema, finding }, then, () => ownReportOf(commit), usesReleased)
        : finding;
      if (dated) findings.push({ ...dated, commit: commit ? referenceTo(commit) : null });
    }
    schemas.push({ ...schema, findings });
  }
  const bump = bumpFor(findingsOf({ schemas }), report.bump !== 'none');
  const errors = isPastRelease ? [] : report.errors;
  const gaps = (isPastRelease ? report.errors : []).map(
    ({ file }) => `${code(file ?? '')} was broken in this release, and is not covered.`,
  );
  const notices = [...bumpNotice(start, end, bump), ...gaps, ...report.notices];
  const release = { name: end.name ?? null, date: await history.dateOf(end.commit), previous: start?.name ?? null };
  return { ...conclude({ ...report, schemas, bump, errors, notices, failOn: 'never' }), schemas, release };
}

function ifCheckable(report: Promise<Report>): Promise<Report | undefined> {
  return report.catch((error: unknown) => (error instanceof DriftError ? undefined : Promise.reject(error)));
}

function bumpNotice(start: End | undefined, end: End, bump: Bump): string[] {
  const [previous, release] = [parseReleaseName(start?.name ?? ''), parseReleaseName(end.name ?? '')];
  const actual = previous && release && shortfall(previous, release, bump);
  return actual ? [`${code(end.name ?? '')} is a ${actual} bump, but its schema changes call for a ${bump} one.`] : [];
}

function referenceTo({ id, subject }: Commit): CommitReference {
  // GitHub's merge commit, Gitea's, and a squashed one.
  const number = /^Merge pull request (?:#(\d+)|'.*' \(#(\d+)\) from )|\(#(\d+)\)\s*$/.exec(subject);
  return { id, subject, pullRequest: number ? Number(number[1] ?? number[2] ?? number[3]) : null };
}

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
