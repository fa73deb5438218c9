import { resolve } from 'node:path';
import { buildExport, type ExportFormat, type ExportResult } from '../commands/export.js';
import { unique } from '../support/collections.js';
import { DriftError } from '../support/errors.js';
import { toReportError } from '../verdict/report.js';
import { OwnedFolder } from './disk/owned-folder.js';
import { surveyLocally } from './local-list.js';
import type { Workspace } from './workspace.js';

export interface ExportRequest {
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
