import * as core from '@actions/core';
import { addressOf } from '../inventory/schema.js';
import { inertLine } from '../render/log-safety.js';
import { type Topic, topicsOf } from '../render/markdown/topics.js';
import { columnOf, exampleSentence, headPlace, type Standing, standingOf } from '../render/words.js';
import type { Report } from '../report/report.js';
import { entriesOf } from '../report/report.js';
import { code, plural, shorten } from '../wording.js';

// GitHub shows ten of each kind for a step. One error is the step's failure, and one warning may be about the comment.
const MAX_OF_A_KIND = 9;
const MAX_MESSAGE = 4000;

/** Marks the lines behind errors and findings, worst first, each cause once. */
export function annotate(report: Report): void {
  const errors = report.errors.slice(0, MAX_OF_A_KIND);
  for (const { file, line, message } of errors) {
    core.error(inertLine(message), {
      title: 'Cannot be checked',
      ...(file !== null && { file: inertLine(file), startLine: line ?? 1 }),
    });
  }
  const topics = topicsOf(entriesOf(report));
  const mark = (standing: Standing, room: number, write: typeof core.error): void => {
    for (const topic of topics.filter(({ lead }) => standingOf(lead.finding) === standing).slice(0, room)) {
      const { file, line } = headPlace(topic.lead);
      write(shorten(inertLine(messageOf(topic)), MAX_MESSAGE), {
        title: topic.lead.finding.rule,
        file: inertLine(file),
        startLine: line,
      });
    }
  };
  mark('breaking', MAX_OF_A_KIND - errors.length, core.error);
  mark('warning', MAX_OF_A_KIND, core.warning);
  mark('accepted', MAX_OF_A_KIND, core.notice);
}

function messageOf({ lead: { schema, finding }, entries }: Topic): string {
  const others = entries.length > 1 ? ` and ${plural(entries.length - 1, 'more column')}` : '';
  const edits = finding.accepted
    ? [`Accepted: ${finding.accepted.reason}`]
    : finding.advice.filter(({ kind }) => kind === 'edit').map(({ text }) => text);
  return [
    `${columnOf(finding)} in ${code(addressOf(schema))}${others}:`,
    finding.message,
    exampleSentence(finding),
    ...edits,
  ]
    .filter(Boolean)
    .join(' ');
}
