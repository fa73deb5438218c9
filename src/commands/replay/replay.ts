import { CONFIG_NAMES, hasDataName } from '../../documents/file-names.js';
import { memoryRevision } from '../../documents/revisions/revision.js';
import { ContentCache } from '../../documents/store.js';
import type { Overrides } from '../../project/config/config.js';
import { idleGlobNotices, openSides, requireUsableConfig } from '../../project/sides/sides.js';
import { append, NONE } from '../../support/collections.js';
import { isDay } from '../../support/days.js';
import { DriftError } from '../../support/errors.js';
import { code, plural } from '../../support/wording.js';
import type { Report, ReportError, SchemaReport, Summary } from '../../verdict/report.js';
import { failedReport, findingsOf, isGating } from '../../verdict/report.js';
import type { CheckRequest } from '../check/check.js';
import { judgeChange } from '../check/check.js';
import type { Commit, History } from '../history.js';
import type { Trial } from './suggestions.js';
import { draftWaivers, optionTrials, releaseTrials } from './suggestions.js';

const DEFAULT_COMMITS = 50;

export interface ReplayRange {
  /** How many commits that changed a schema. */
  readonly last?: number | undefined;
  /** A day as YYYY-MM-DD, which counts, or a ref, which does not. */
  readonly since?: string | undefined;
}

export interface ReplayRequest extends ReplayRange {
  readonly history: History;
  /** For every commit alike, so its config comes with its content. */
  readonly check: Omit<CheckRequest, 'base' | 'head'>;
  readonly onProgress?: CheckRequest['onProgress'];
}

/** Checks each first-parent commit that changed a schema against its parent, and tries the settings that cut noise. */
export async function replayHistory(request: ReplayRequest): Promise<Replay> {
  const { history, check, since, last = since === undefined ? DEFAULT_COMMITS : Number.POSITIVE_INFINITY } = request;
  if (!(last >= 1) || Math.floor(last) !== last)
    throw new DriftError('`last` needs a whole number of commits, 1 or more');
  const tip = await history.resolve('HEAD');
  const latest = await history.revision(tip);
  const cache = new ContentCache();
  const atTip = { ...check, base: latest, head: latest, cache };
  // A broken config is told once, and not for each commit. A glob may name a schema that has since been deleted.
  requireUsableConfig(
    await openSides({ ...atTip, overrides: { ...check.overrides, schemas: check.overrides?.schemas && [] } }),
  );
  const sides = await openSides(atTip);
  const mayBearOnSchemas = (path: string): boolean =>
    hasDataName(path) ||
    sides.selection.statusOf(path) !== 'no' ||
    latest.entry(path)?.isSymlink === true ||
    !/\.[a-z]\w*$/i.test(path);
  const candidates = (await commitsSince(history, tip, since)).filter(({ files }) => files.some(mayBearOnSchemas));

  const judge = async ({ id, parent, date }: Commit, overrides: Overrides = {}): Promise<Report> => {
    try {
      const [base, head] = await Promise.all([
        parent === undefined ? memoryRevision('', {}) : history.revision(parent),
        history.revision(id),
      ]);
      const settings = {
        ...check,
        base,
        head,
        overrides: { ...check.overrides, ...overrides },
        changeDay: date,
        cache,
      };
      return (await judgeChange(await openSides(settings), settings)).report;
    } catch (error) {
      return failedReport(error);
    }
  };
  const trials = [...(await releaseTrials(sides.config, history, tip)), ...optionTrials(sides.config)];
  const [commits, cleared] = [[] as ReplayedCommit[], new Map<Trial, string[]>()];
  for (const [index, commit] of candidates.entries()) {
    if (commits.length >= last) break;
    request.onProgress?.(commits.length, Math.min(last, commits.length + candidates.length - index));
    const report = await judge(commit);
    if (report.schemas.length + report.errors.length === 0) continue;
    const replayed = replayedOf(commit, report);
    commits.push(replayed);
    let isCleared = false;
    for (const trial of isBlockedByFindings(replayed) ? trials : NONE) {
      if ((isCleared && trial.isLastResort) || !findingsOf(replayed).every(trial.mayClear)) continue;
      if (!(await judge(commit, trial.overrides)).passed) continue;
      append(cleared, trial, commit.id);
      isCleared = true;
    }
  }
  request.onProgress?.(commits.length, commits.length);

  const idle = idleGlobNotices(check.overrides ?? {}, sides);
  if (commits.length === 0 && idle[0]) throw new DriftError(idle[0].replace(/\.$/, ''));
  const suggestions = [
    ...[...cleared]
      .sort(
        ([one, first], [other, second]) =>
          Number(one.isDoubtful ?? 0) - Number(other.isDoubtful ?? 0) || second.length - first.length,
      )
      .map(([{ setting, declares, price, config }, clears]) => ({ setting, declares, price, config, clears })),
    ...(await draftWaivers(commits.filter(isBlockedByFindings), sides)),
  ];
  return {
    version: 1,
    configFile: sides.config.file ?? CONFIG_NAMES[0],
    commits,
    suggestions,
    notices: [...idle, ...adviceOnly(commits)],
  };
}

/** The newest first. */
async function commitsSince(history: History, tip: string, since: string | undefined): Promise<Commit[]> {
  const isDated = since !== undefined && /^\d{4}-\d\d-\d\d$/.test(since);
  if (isDated && !isDay(since)) throw new DriftError(`${code(since)} is no day of the calendar`);
  const commits = await history.commits(since === undefined || isDated ? undefined : await history.resolve(since), tip);
  return commits.filter(({ date }) => !isDated || date >= since).reverse();
}

function replayedOf(
  { id, date, subject }: Commit,
  { passed, summary, schemas, errors, failOn }: Report,
): ReplayedCommit {
  const failing = schemas.map((schema) => ({
    ...schema,
    findings: schema.findings.filter((finding) => isGating(finding, failOn)),
  }));
  return {
    commit: id,
    date,
    subject,
    passed,
    summary,
    schemas: failing.filter(({ findings }) => findings.length > 0),
    errors,
  };
}

/** No setting clears an error. */
function isBlockedByFindings({ passed, errors }: ReplayedCommit): boolean {
  return !passed && errors.length === 0;
}

/** A team that runs the check as advice replays to decide whether to require it. */
function adviceOnly(commits: readonly ReplayedCommit[]): string[] {
  const count = commits.filter(({ passed, summary }) => passed && summary.breaking > 0).length;
  return count === 0
    ? []
    : [
        `\`fail-on\` is \`never\`. A required check would block ${plural(count, 'more commit')}, which \`--fail-on breaking\` shows.`,
      ];
}

export interface ReplayedCommit {
  readonly commit: string;
  /** YYYY-MM-DD. */
  readonly date: string;
  readonly subject: string;
  readonly passed: boolean;
  readonly summary: Summary;
  /** As in a report, with only the findings that fail the gate. */
  readonly schemas: readonly SchemaReport[];
  readonly errors: readonly ReportError[];
}

/** A setting under which some of the blocked commits would have passed. */
export interface Suggestion {
  readonly setting: string;
  /** What a team says of itself by setting it. */
  readonly declares: string;
  /** What it lets through or rests on, such as how many schemas a waiver covers. Absent only in a replay that release 0.2 wrote. */
  readonly price?: string;
  /** The lines to paste into the config file. */
  readonly config: string;
  /** The ids of the commits. */
  readonly clears: readonly string[];
}

/** How the check would have judged a repository's past. */
export interface Replay {
  readonly version: 1;
  /** The config file that was applied, or that the suggestions would start. */
  readonly configFile: string;
  /** The newest first. */
  readonly commits: readonly ReplayedCommit[];
  readonly suggestions: readonly Suggestion[];
  readonly notices: readonly string[];
}
