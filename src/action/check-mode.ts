import * as core from '@actions/core';
import type { Workspace } from '../host/workspace.js';
import { inertJson } from '../render/log-safety.js';
import { renderMarkdown } from '../render/markdown/report.js';
import { renderSarif } from '../render/sarif.js';
import { renderText } from '../render/text.js';
import { gatingEntries, headline } from '../render/words.js';
import { checkRevisions } from '../report/check.js';
import { bareOutcome, type Outcome } from '../report/comparer.js';
import { failedReport } from '../report/report.js';
import { memoryRevision } from '../revisions/memory.js';
import { code } from '../wording.js';
import { annotate } from './annotations.js';
import type { Event } from './event.js';
import type { Inputs } from './inputs.js';
import { PullRequest } from './pull-request.js';
import { findRange } from './range.js';
import { fail, MAX_SUMMARY_BYTES, setFileOutput, setVerdictOutputs, warn, writeSummary } from './runner.js';

export async function runCheck(openWorkspace: () => Workspace, event: Event, inputs: Inputs): Promise<void> {
  // A check that cannot start is reported like any other, so that no green comment stays behind.
  const outcome = await compare(openWorkspace, event, inputs).catch((error: unknown) =>
    bareOutcome(failedReport(error)),
  );
  const number = event.pullRequest;
  const report = number === undefined ? outcome.report : await new PullRequest(number, event, inputs).review(outcome);
  publish({ ...outcome, report }, event, number === undefined ? undefined : inputs.label);
}

async function compare(openWorkspace: () => Workspace, event: Event, inputs: Inputs): Promise<Outcome> {
  const workspace = openWorkspace();
  const { repository } = workspace;
  const range = await findRange(repository, event, inputs);
  const [base, head] = await Promise.all([
    range.base === undefined ? memoryRevision('', {}) : repository.ancestor(range.base, range.head),
    repository.revision(range.head),
  ]);
  if (inputs.base !== undefined && range.base === range.head)
    warn(`The input \`base\` already holds this commit, so there is nothing to compare.`);
  const { target } = range;
  return checkRevisions({
    ...workspace.requestFor(head),
    base,
    head,
    target: target === undefined ? undefined : () => repository.revision(target),
  });
}

function publish(outcome: Outcome, event: Event, label: string | undefined): void {
  const { report } = outcome;
  core.info(renderText(report).trimEnd());
  annotate(report);
  const rest = "All are in the job's log and its `report` file.";
  writeSummary(renderMarkdown(outcome, { hosting: event.hosting, label, maxBytes: MAX_SUMMARY_BYTES, rest }));
  setFileOutput('report', 'report.json', inertJson(report));
  setFileOutput('sarif', 'report.sarif', renderSarif(report));
  setVerdictOutputs(report);
  if (report.passed) return;
  const way = label === undefined ? 'add a waiver' : `add the label ${code(label)} or a waiver`;
  fail(`${headline(report)}.${gatingEntries(report).length > 0 ? ` If that is intended, ${way}.` : ''}`);
}
