import { appendFileSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as core from '@actions/core';
import { systemReason } from '../host/disk/read.js';
import { type EditGroup, groupByEdit } from '../render/edit-groups.js';
import { inertLine } from '../render/log-safety.js';
import { effectOf } from '../render/readers.js';
import { columnOf, exampleSentence, headPlace, type Status, tableOf } from '../render/words.js';
import { isHarmed } from '../rules/finding.js';
import { lazy, uniqueBy } from '../support/collections.js';
import { formatPlace } from '../support/errors.js';
import { code, plural, shorten } from '../support/wording.js';
import type { Report } from '../verdict/report.js';

// GitHub shows ten of each kind for a step. One error is the step's failure, and one warning may be about the comment.
const MAX_OF_A_KIND = 9;
const MAX_MESSAGE = 4000;

interface Annotation {
  readonly file: string;
  readonly line: number;
  readonly title: string;
  readonly message: string;
}

/** Marks the lines behind errors and findings, worst first and each edit once, and the lines of queries that fail. */
export function annotate(report: Report): void {
  const errors = report.errors.slice(0, MAX_OF_A_KIND);
  for (const { file, line, message } of errors) {
    core.error(inertLine(message), {
      title: 'Cannot be checked',
      ...(file !== null && { file: inertLine(file), startLine: line ?? 1 }),
    });
  }
  const topics = groupByEdit(report);
  const mark = (status: Status, room: number, write: typeof core.error): void => {
    const members = topics.filter((topic) => topic.status === status).slice(0, room);
    // The author's own lines come first.
    const marks = [...members.map(causeMark), ...members.flatMap(readerMarks)];
    for (const { file, line, title, message } of marks.slice(0, room))
      write(shorten(inertLine(message), MAX_MESSAGE), { title, file: inertLine(file), startLine: line });
  };
  mark('breaking', MAX_OF_A_KIND - errors.length, core.error);
  mark('warning', MAX_OF_A_KIND, core.warning);
  mark('accepted', MAX_OF_A_KIND, core.notice);
}

function causeMark({ lead, entries }: EditGroup): Annotation {
  const { schema, finding } = lead;
  const others = entries.length > 1 ? ` and ${plural(entries.length - 1, 'more column')}` : '';
  const step = finding.accepted
    ? `Accepted: ${finding.accepted.reason}`
    : finding.advice.find(({ kind }) => kind === 'edit')?.text;
  const sentences = [
    `${columnOf(finding)} in ${code(tableOf(schema))}${others}:`,
    finding.message,
    exampleSentence(finding),
    step,
  ];
  const { file, line } = headPlace(lead);
  return { file, line, title: finding.rule, message: sentences.filter(Boolean).join(' ') };
}

function readerMarks({ entries }: EditGroup): Annotation[] {
  const marks = entries.flatMap((entry) =>
    (entry.finding.readers ?? [])
      .filter((reader) => isHarmed(reader) && !reader.isExternal)
      .map((reader) => ({
        file: reader.file,
        line: reader.line,
        title: `This query ${effectOf(reader)}`,
        message: `${columnOf(entry.finding)} in ${code(tableOf(entry.schema))}: ${entry.finding.message}`,
      })),
  );
  return uniqueBy(marks, formatPlace);
}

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
