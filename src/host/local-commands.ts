import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Changelog, ChangelogRequest } from '../commands/changelog/changelog.js';
import { buildChangelogs } from '../commands/changelog/changelog.js';
import type { Section } from '../commands/changelog/sections.js';
import { withSection } from '../commands/changelog/sections.js';
import type { CheckRequest } from '../commands/check/check.js';
import type { ExportFormat, ExportResult } from '../commands/export.js';
import { buildExport } from '../commands/export.js';
import { buildListing, type Listing } from '../commands/list/listing.js';
import type { Survey } from '../commands/list/survey.js';
import { takeSurvey } from '../commands/list/survey.js';
import type { ReaderListing, ReaderQuestion } from '../commands/readers.js';
import { listReaders } from '../commands/readers.js';
import type { Replay, ReplayRange, ReplayRequest } from '../commands/replay/replay.js';
import { replayHistory } from '../commands/replay/replay.js';
import { pastOf } from '../commands/snapshot-age.js';
import type { TablesVerification } from '../commands/verify/tables.js';
import { verifyAll } from '../commands/verify/tables.js';
import type { Sides } from '../project/sides/sides.js';
import { openSides, requireUsableConfig } from '../project/sides/sides.js';
import type { ReaderRequest } from '../readers/evidence.js';
import { unique } from '../support/collections.js';
import { attempt, DriftError } from '../support/errors.js';
import { toReportError } from '../verdict/report.js';
import { OwnedFolder } from './disk/owned-folder.js';
import { systemReason } from './disk/read.js';
import { writeAtomically } from './disk/write-atomically.js';
import { WorkTree } from './git/work-tree.js';
import type { Workspace } from './workspace.js';

/** A commit, or without one the work tree, as both sides of a change that changes nothing. */
async function openAsItIs(
  workspace: Workspace,
  ref: string | undefined,
): Promise<{ sides: Sides; request: Omit<CheckRequest, 'base' | 'head'> }> {
  const { repository } = workspace;
  const head = await (ref === undefined
    ? new WorkTree(repository).revision(repository.checkedOut().then(([commit]) => commit))
    : repository.revision(await repository.resolve(ref)));
  const request = workspace.requestFor(head);
  const sides = await openSides({ ...request, base: head, head });
  requireUsableConfig(sides);
  return { sides, request };
}

export async function surveyLocally(workspace: Workspace, ref: string | undefined): Promise<Survey> {
  const { sides, request } = await openAsItIs(workspace, ref);
  return takeSurvey(sides, request.overrides);
}

export async function verifyLocally(workspace: Workspace): Promise<TablesVerification> {
  const { sides, request } = await openAsItIs(workspace, undefined);
  return verifyAll(await takeSurvey(sides, request.overrides), pastOf(sides, request, 'HEAD'));
}

export async function readersLocally(workspace: Workspace, question: ReaderQuestion): Promise<ReaderListing> {
  const { sides, request } = await openAsItIs(workspace, undefined);
  return listReaders(await takeSurvey(sides), sides, question, request.readers as ReaderRequest);
}

export async function listLocally(workspace: Workspace, ref: string | undefined): Promise<Listing> {
  return buildListing(await surveyLocally(workspace, ref));
}

export function replayLocally(
  workspace: Workspace,
  range: ReplayRange,
  onProgress?: ReplayRequest['onProgress'],
): Promise<Replay> {
  const { last, since } = range;
  return replayHistory({
    last,
    since,
    history: workspace.history(),
    check: workspace.requestWithConfigOnDisk(),
    onProgress,
  });
}

interface ExportRequest {
  readonly cwd: string;
  readonly out: string;
  readonly format: ExportFormat;
  /** Changes nothing, and only tells what would change. */
  readonly check: boolean;
}

export async function exportLocally(
  workspace: Workspace,
  { cwd, out, format, check }: ExportRequest,
): Promise<ExportResult> {
  const { files, warnings, errors } = buildExport(await surveyLocally(workspace, undefined), format);
  const told = { files: [...files.keys()].sort(), warnings: unique(warnings), errors: errors.map(toReportError) };
  if (errors.length > 0) return { ...told, written: [], removed: [], wasUpToDate: false };
  if (files.size === 0)
    throw new DriftError('no schema was found. If there are some, name them under `schemas` in the config file');
  const folder = new OwnedFolder(resolve(cwd, out), out);
  const changes = folder.changesFor(files);
  const { written, removed, isRecordStale } = changes;
  const wasUpToDate = written.length + removed.length === 0 && !isRecordStale;
  if (!check && !wasUpToDate) folder.apply(files, changes);
  return { ...told, written, removed, wasUpToDate };
}

type ChangelogRange = Pick<ChangelogRequest, 'from' | 'to' | 'release' | 'tagPrefix' | 'all'>;

export function makeChangelogs(workspace: Workspace, range: ChangelogRange): Promise<Changelog[]> {
  const { folder } = workspace;
  return buildChangelogs({
    ...range,
    folder,
    history: workspace.history(),
    requestFor: (head) => workspace.requestFor(head),
  });
}

/** Adds or replaces the sections in a changelog file. False when it already had them. */
export function writeSections(file: string, sections: readonly Section[]): boolean {
  const old = existsSync(file) ? readText(file) : '';
  const text = attempt(() => sections.toReversed().reduce(withSection, old));
  if (text instanceof DriftError) throw new DriftError(text.message, { file, line: text.line });
  if (text !== old) writeAtomically(file, text);
  return text !== old;
}

/** Strict, because writing back a lossy reading would damage what others wrote. */
function readText(file: string): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(readFileSync(file));
  } catch (error) {
    throw new DriftError(
      error instanceof TypeError ? 'is not UTF-8, so it was left as it is' : `cannot be read: ${systemReason(error)}`,
      { file },
    );
  }
}
