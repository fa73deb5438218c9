import { hasSchemaName } from '../../documents/file-names.js';
import { unappliedConfigs } from '../../project/config/both-sides.js';
import { addressOf } from '../../project/inventory/schema.js';
import type { Sides, SidesRequest } from '../../project/sides/sides.js';
import {
  idleGlobNotices,
  openSides,
  requireUsableConfig,
  schemaStatusOf,
  withBaseOptions,
} from '../../project/sides/sides.js';
import { lostNameNotices } from '../../project/tables/moves.js';
import { TableNames } from '../../project/tables/table-names.js';
import type { ReaderRequest } from '../../readers/evidence.js';
import { findReaders } from '../../readers/find-readers.js';
import { edit } from '../../rules/entries/rule.js';
import type { Finding } from '../../rules/finding.js';
import { NONE, uniqueBy } from '../../support/collections.js';
import { attempt, DriftError } from '../../support/errors.js';
import { gatherEvidence, stillOpen, withHarmlessFragments, withProofs } from '../../verdict/evidence.js';
import { unsearchedNotices, withQueries } from '../../verdict/harm.js';
import type { Report } from '../../verdict/report.js';
import { bumpFor, conclude, findingsOf } from '../../verdict/report.js';
import { Waivers } from '../../verdict/waivers.js';
import type { History } from '../history.js';
import { pastOf } from '../snapshot-age.js';
import type { CompareOptions, Comparison } from './compare.js';
import { compareRevisions } from './compare.js';
import type { Outcome } from './outcome.js';
import { buildReport, outcomeOf } from './outcome.js';
import { Past } from './past.js';
import { uncheckedNotices } from './unchecked-notices.js';

export interface CheckRequest extends SidesRequest {
  /** YYYY-MM-DD, for the end dates of waivers. */
  readonly today?: string | undefined;
  /** For a past commit: its date, by which sunsets are judged in place of today. */
  readonly changeDay?: string | undefined;
  /** Without it, neither `released` nor a snapshot accepts anything. */
  readonly history?: History | undefined;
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
    ...(await new TableNames(sides.head.config).staleKeys(comparison.found.head)),
    ...report.notices,
  ];
  const isEmpty = comparison.found.pairs.length === 0 && !(await hasAnySchema(sides));
  const whole = conclude({
    ...(underBase ? addHiddenFindings(report, underBase) : report),
    notices,
    ...(isEmpty && { hasSchemas: false }),
  });
  const { changesPolicy, policyFrom, policyFlaw, approvers } = sides;
  return { ...outcomeOf(comparison, whole), changesPolicy, policyFrom, policyFlaw, approvers };
}

/** The stages in order: compare, find the readers, gather the evidence, and decide each finding. */
export async function judgeChange(
  sides: Sides,
  request: CheckRequest,
): Promise<{ comparison: Comparison; report: Report }> {
  const { today, changeDay: day = today, onProgress } = request;
  const comparison = await compareRevisions(sides, {
    day,
    onProgress,
    past: pastOf(sides, request, sides.base.revision.id),
  });
  const { tables, fragments, found } = comparison;
  const past = new Past(sides, request);
  const {
    config: { policy },
    policyFlaw,
  } = sides;
  const dated = await past.withSunsetsAtTip(comparison.drafts);
  const queries = request.readers ? await findReaders(dated, tables, sides, request.readers) : new Map();
  const drafts = withQueries(dated, queries, policy);
  const waivers = new Waivers(sides, today);
  const local = gatherEvidence(drafts, { policy, policyFlaw, waivers, day });
  const corrected = withProofs(local, 'correction', await past.proveCorrections(drafts, tables));
  const withoutReleases = withHarmlessFragments(corrected, fragments);
  const evidence = withProofs(
    withoutReleases,
    'unreleased',
    await past.proveUnreleased(stillOpen(withoutReleases, policy.failOn), drafts),
  );
  const notices = [
    ...uncheckedNotices(found, sides),
    ...unsearchedNotices(dated, queries),
    ...lostNameNotices(found, tables.names),
    ...tables.snapshots.notices,
    ...idleGlobNotices(request.overrides ?? {}, sides),
    ...waivers.expiryNotices(),
  ];
  return { comparison, report: buildReport(comparison, evidence, notices) };
}

// Most repositories that have schemas show one among their first candidates.
const FIRST_LOOK = 50;

/** Whether the head has any schema at all. A file that cannot be had may be one. */
async function hasAnySchema(sides: Sides): Promise<boolean> {
  const { head } = sides;
  const candidates = head.loadablePaths().filter((path) => schemaStatusOf(path, sides) !== 'no' && !head.isLink(path));
  if (candidates.some((path) => hasSchemaName(path) || schemaStatusOf(path, sides) === 'schema')) return true;
  for (const paths of [candidates.slice(0, FIRST_LOOK), candidates.slice(FIRST_LOOK)]) {
    const failure = await head.revision
      .load(paths)
      .catch((error: unknown) => (error instanceof DriftError ? error : Promise.reject(error)));
    if (failure || paths.some((path) => attempt(() => head.holdsSchema(path)) !== false)) return true;
  }
  return false;
}

/** Adds what the schema edits do under the base's mapping options, and a changed option would hide. */
function addHiddenFindings(report: Report, underBase: Report): Report {
  const keyOf = ({ rule, column, inside }: Finding): string => JSON.stringify([rule, column, inside]);
  const hidden = new Map(underBase.schemas.map((schema) => [addressOf(schema), schema]));
  const known = new Set(report.schemas.map(addressOf));
  const unseen = underBase.schemas
    .filter((schema) => !known.has(addressOf(schema)))
    .map((schema) => ({ ...schema, findings: [] }));
  const schemas = [...report.schemas, ...unseen].map((schema) => {
    const told = new Set(schema.findings.map((finding) => `${finding.level} ${keyOf(finding)}`));
    const isTold = (finding: Finding): boolean =>
      [finding.level, 'breaking'].some((level) => told.has(`${level} ${keyOf(finding)}`));
    const others =
      hidden.get(addressOf(schema))?.findings.filter((finding) => finding.level !== 'safe' && !isTold(finding)) ?? [];
    return { ...schema, findings: [...schema.findings, ...others.map(underBaseOptions)] };
  });
  const bump = bumpFor(findingsOf({ schemas }), report.bump !== 'none');
  return conclude({
    ...report,
    schemas,
    bump,
    errors: uniqueBy([...report.errors, ...underBase.errors], (error) => JSON.stringify(error)),
  });
}

function underBaseOptions(finding: Finding): Finding {
  const advice = [edit('Merge the new mapping option in a change of its own first, so that it is reviewed as one.')];
  return { ...finding, message: `With the base's mapping options: ${finding.message}`, advice };
}
