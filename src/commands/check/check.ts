import { CONFIG_NAMES } from '../../documents/file-names.js';
import { joinPath } from '../../documents/revisions/paths.js';
import type { Revision } from '../../documents/revisions/revision.js';
import { unappliedConfigs } from '../../project/config/both-sides.js';
import type { Config } from '../../project/config/config.js';
import { placeOf } from '../../project/inventory/schema.js';
import { findPairs } from '../../project/pairing/find-pairs.js';
import { idleGlobNotices, openSides, type SidesRequest } from '../../project/sides/sides.js';
import { Snapshots } from '../../project/tables/snapshots.js';
import { readTableNames } from '../../project/tables/table-names.js';
import type { Report } from '../../verdict/report.js';
import { conclude } from '../../verdict/report.js';
import { hasAnySchema } from './any-schema.js';
import { withFindingsUnder } from './base-options.js';
import { comparePairs } from './comparer.js';
import type { ReaderRequest } from './find-readers.js';
import { findReaders } from './find-readers.js';
import type { Outcome } from './outcome.js';
import { outcomeOf } from './outcome.js';
import { acceptSunsets } from './sunsets.js';
import { uncheckedNotices } from './unchecked-notices.js';
import type { ReleaseFinder } from './unreleased.js';
import { acceptUnreleased } from './unreleased.js';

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
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

/** Compares every schema that differs between two revisions, in itself or through a `$ref`. */
export async function checkRevisions(request: CheckRequest): Promise<Outcome> {
  const sides = await openSides(request);
  const { base, head, config, changesPolicy } = sides;
  const names = readTableNames(sides);
  const found = await findPairs(sides, {
    hasOwnTable: (schema) => names.base.singlesOut(schema) || names.head.singlesOut(schema),
    tableOf: (schema) => (schema.side === base ? names.base : names.head).nameOf(placeOf(schema))?.toLowerCase(),
  });
  const snapshots = new Snapshots(sides.policyFrom === 'base' ? [head, base] : [base, head]);
  if (found.pairs.length > 0) await snapshots.load();
  const staleKeys = request.isHistory ? [] : await names.head.staleKeys(found.head);
  const files = found.pairs.map(({ file }) => file);
  const notices = [
    ...(request.notices ?? []),
    ...sides.notices,
    ...unappliedConfigs(files, request),
    ...found.notices,
    ...uncheckedNotices(found, sides),
    ...staleKeys,
    ...snapshots.notices,
    ...idleGlobNotices(request.overrides ?? {}, sides),
  ];
  const configFile = head.config.file ?? (joinPath(request.scope ?? '', CONFIG_NAMES[0]) as string);
  const { today, changeDay = today, onProgress } = request;
  const judgement = comparePairs(
    { ...found, notices },
    { base, head, names, snapshots, config, configFile, today, changeDay, onProgress },
  );
  const readers = request.readers && (await findReaders(judgement, sides, request.readers));
  acceptSunsets(judgement);
  if (request.findRelease && !request.isHistory)
    await acceptUnreleased(judgement, request.findRelease, (release, revision) =>
      checkSince(release, revision, request, config),
    );
  const outcome = outcomeOf(judgement, readers);
  const underBase =
    sides.changesOptions &&
    sides.policyFrom === 'base' &&
    !request.keepsBaseOptions &&
    (await checkRevisions({ ...request, keepsBaseOptions: true }));
  const report = underBase ? withFindingsUnder(outcome.report, underBase.report) : outcome.report;
  const isEmpty = files.length === 0 && !request.isHistory && !(await hasAnySchema(sides));
  return {
    ...outcome,
    report: isEmpty ? conclude({ ...report, hasSchemas: false }) : report,
    changesPolicy,
    policyFrom: sides.policyFrom,
    approvers: sides.approvers,
  };
}

/** The release's own policy does not count, as it may be years old. */
async function checkSince(base: Revision, head: Revision, request: CheckRequest, { policy }: Config): Promise<Report> {
  const { folder, scope, config, cache, changeDay = request.today, keepsBaseOptions } = request;
  const overrides = {
    ...policy,
    ...Object.fromEntries(Object.entries(request.overrides ?? {}).filter(([, value]) => value !== undefined)),
  };
  return (
    await checkRevisions({
      base,
      head,
      folder,
      scope,
      config,
      cache,
      changeDay,
      keepsBaseOptions,
      overrides,
      isHistory: true,
      isPastRelease: true,
    })
  ).report;
}
