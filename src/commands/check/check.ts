import { unappliedConfigs } from '../../project/config/both-sides.js';
import type { Sides, SidesRequest } from '../../project/sides/sides.js';
import {
  idleGlobNotices,
  openLike,
  openSides,
  requireUsableConfig,
  withBaseOptions,
} from '../../project/sides/sides.js';
import type { ReaderRequest } from '../../readers/find-readers.js';
import { findReaders } from '../../readers/find-readers.js';
import { NONE } from '../../support/collections.js';
import type { ReleaseFinder } from '../../verdict/releases.js';
import type { Report } from '../../verdict/report.js';
import { conclude } from '../../verdict/report.js';
import { hasAnySchema } from './any-schema.js';
import { withFindingsUnder } from './base-options.js';
import type { CompareOptions, Comparison } from './compare.js';
import { compareRevisions } from './compare.js';
import { evidenceInSchemas, withReaders, withReleases } from './evidence.js';
import type { Outcome } from './outcome.js';
import { buildReport, outcomeOf } from './outcome.js';
import { uncheckedNotices } from './unchecked-notices.js';

export interface CheckRequest extends SidesRequest {
  /** YYYY-MM-DD, for the end dates of waivers. */
  readonly today?: string | undefined;
  /** For a past commit: its date, by which sunsets are judged in place of today. */
  readonly changeDay?: string | undefined;
  readonly findRelease?: ReleaseFinder | undefined;
  /** What the caller has to say of the two revisions. */
  readonly notices?: readonly string[] | undefined;
  /** Without it, no readers are looked for. */
  readonly readers?: ReaderRequest | undefined;
  readonly onProgress?: CompareOptions['onProgress'];
}

/** Checks a change: what differs between two revisions, whom it harms, and whether it passes. */
export async function checkRevisions(request: CheckRequest): Promise<Outcome> {
  const sides = await openSides(request);
  requireUsableConfig(sides);
  const { comparison, report } = await judgeChange(sides, request);
  // Under the base's policy, a changed mapping option must not hide what the schema edits do.
  const asksBase = sides.changesOptions && sides.policyFrom === 'base';
  const underBase = asksBase ? (await judgeChange(withBaseOptions(sides), request)).report : undefined;
  const notices = [
    ...(request.notices ?? NONE),
    ...sides.notices,
    ...sides.editNotices,
    ...unappliedConfigs(
      comparison.pairs.map(({ file }) => file),
      request,
    ),
    ...(await comparison.tables.names.head.staleKeys(comparison.found.head)),
    ...report.notices,
  ];
  const isEmpty = comparison.found.pairs.length === 0 && !(await hasAnySchema(sides));
  const whole = conclude({
    ...(underBase ? withFindingsUnder(report, underBase) : report),
    notices,
    ...(isEmpty && { hasSchemas: false }),
  });
  const { changesPolicy, policyFrom, approvers } = sides;
  return { ...outcomeOf(comparison, whole), changesPolicy, policyFrom, approvers };
}

/** The stages in order: compare, find the readers, gather the evidence, and decide each finding. */
export async function judgeChange(
  sides: Sides,
  request: CheckRequest,
): Promise<{ comparison: Comparison; report: Report }> {
  const { today, changeDay: day = today, onProgress } = request;
  const comparison = await compareRevisions(sides, { day, onProgress });
  const { drafts, tables, found } = comparison;
  const readers = request.readers && (await findReaders(drafts, tables, sides, request.readers));
  const local = await withReaders(evidenceInSchemas(comparison, today, day), comparison, readers);
  const gathered = await withReleases(local, comparison, request, async (base, head) => {
    const other = await compareRevisions(await openLike(sides, request, base, head), { day });
    return buildReport(other, evidenceInSchemas(other, undefined, day));
  });
  const notices = [
    ...uncheckedNotices(found, sides),
    ...tables.snapshots.notices,
    ...idleGlobNotices(request.overrides ?? {}, sides),
  ];
  return { comparison, report: buildReport(comparison, gathered, notices, readers) };
}
