import * as core from '@actions/core';
import { checkRevisions } from '../commands/check/check.js';
import { bareOutcome, type Outcome } from '../commands/check/outcome.js';
import { memoryRevision } from '../documents/revisions/revision.js';
import type { Repository } from '../host/git/repository.js';
import type { Workspace } from '../host/workspace.js';
import { inertJson } from '../render/log-safety.js';
import { labelStep, renderMarkdown } from '../render/markdown/report.js';
import { headline } from '../render/overview.js';
import { renderSarif } from '../render/sarif.js';
import { renderText } from '../render/text.js';
import { gatingEntries } from '../render/words.js';
import { lazy, NONE } from '../support/collections.js';
import { failedReport } from '../verdict/report.js';
import { Api } from './api.js';
import type { Event } from './event.js';
import type { Inputs } from './inputs.js';
import type { Reviewed } from './pull-request.js';
import { type Checked, type Checks, PullRequest } from './pull-request.js';
import { pullRequestApi } from './pull-request-api.js';
import type { CommitRange } from './range.js';
import { findRange, queuedRange } from './range.js';
import {
  annotate,
  fail,
  MAX_SUMMARY_BYTES,
  pass,
  setFileOutput,
  setVerdictOutputs,
  warn,
  writeSummary,
} from './runner.js';
import { apiWithoutToken } from './without-token.js';

export async function runCheck(openWorkspace: () => Workspace, event: Event, inputs: Inputs): Promise<void> {
  const workspace = lazy(openWorkspace);
  const check = (find: (repository: Repository) => Promise<CommitRange>): Promise<Checked> =>
    // A check that cannot start is reported like any other, so that no green comment stays behind.
    compare(workspace, find, inputs).catch((error: unknown) => bareOutcome(failedReport(error)));
  const change: Checks['change'] = (baseBranch) =>
    check((repository) => findRange(repository, event, inputs, baseBranch));
  const number = event.pullRequest;
  if (number === undefined) return publish(await change(undefined), event, undefined);
  const api = inputs.token === '' ? apiWithoutToken(event) : pullRequestApi(new Api(inputs.token, event), number);
  if (inputs.token === '' && event.isRerun)
    warn(
      'This re-run has no token, so it compares with the base branch that the pull request had at its first attempt.',
    );
  const pullRequest = new PullRequest(api, event, inputs, warn);
  const alone = (): Promise<Outcome> => check((repository) => queuedRange(repository, event));
  publish(await pullRequest.review({ change, alone }), event, inputs.label);
}

async function compare(
  open: () => Workspace,
  find: (repository: Repository) => Promise<CommitRange>,
  inputs: Inputs,
): Promise<Checked> {
  const workspace = open();
  const { repository } = workspace;
  const range = await find(repository);
  const [base, head] = await Promise.all([
    range.base === undefined ? memoryRevision('', {}) : repository.ancestor(range.base, range.head),
    range.merged ?? repository.revision(range.head),
  ]);
  if (inputs.base !== undefined && range.base === range.head)
    warn('The input `base` already holds this commit, so there is nothing to compare.');
  const { target, notices, isPinned = false } = range;
  const outcome = await checkRevisions({
    ...workspace.requestFor(head),
    base,
    head,
    notices,
    takesApprovals: true,
    target: target === undefined ? undefined : () => repository.revision(target),
  });
  return { ...outcome, isPinned };
}

function publish(outcome: Reviewed, event: Event, label: string | undefined): void {
  const { report, labelState } = outcome;
  core.info(renderText(report).trimEnd());
  annotate(report);
  const rest = "All are in the job's log and its `report` file.";
  writeSummary(
    renderMarkdown(outcome, {
      hosting: event.hosting,
      label,
      labelState,
      isSummary: true,
      maxBytes: MAX_SUMMARY_BYTES,
      rest,
    }),
  );
  setFileOutput('report', 'report.json', inertJson(report));
  setFileOutput('sarif', 'report.sarif', renderSarif(report));
  setVerdictOutputs(report);
  const way = wayThrough(outcome, label);
  if (report.passed) pass();
  else fail(`${headline(report)}.${gatingEntries(report).length > 0 ? ` If that is intended, ${way}.` : ''}`);
}

function wayThrough(
  { approvers = NONE, policyFrom, policyFlaw, labelState }: Reviewed,
  label: string | undefined,
): string {
  if (policyFlaw !== undefined) return 'merge the change to the config file by itself first';
  if (label === undefined) return policyFrom === 'base' ? 'merge a waiver first' : 'add a waiver';
  const step = labelStep(label, approvers, labelState);
  return approvers.length > 0 ? step : `${step}, or ${policyFrom === 'base' ? 'merge a waiver first' : 'add a waiver'}`;
}
