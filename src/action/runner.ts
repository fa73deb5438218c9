import { appendFileSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as core from '@actions/core';
import { systemReason } from '../host/disk/read.js';
import { inertLine } from '../render/log-safety.js';
import { lazy } from '../support/collections.js';
import type { Report } from '../verdict/report.js';

export const MAX_SUMMARY_BYTES = 1_000_000;

const outputFolder = lazy(() => mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'spark-schema-drift-')));

export function warn(message: string): void {
  core.warning(inertLine(message));
}

/** The step has failed until this is called. */
export function pass(): void {
  process.exitCode = 0;
}

export function fail(message: string): void {
  core.setFailed(inertLine(message));
}

/** Outputs are paths and counts, because a large value would break the steps that use it. */
export function setFileOutput(name: string, fileName: string, text: string): void {
  const path = join(outputFolder(), fileName);
  writeFileSync(path, text);
  core.setOutput(name, path);
}

export function setVerdictOutputs({ passed, summary, bump }: Report): void {
  core.setOutput('passed', passed);
  core.setOutput('breaking', summary.breaking);
  core.setOutput('warnings', summary.warning);
  core.setOutput('bump', bump);
}

export function writeSummary(markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (file) appendFileSync(file, markdown);
  } catch (error) {
    warn(`The job summary could not be written: ${systemReason(error)}.`);
  }
}
