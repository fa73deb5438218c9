import { gatingEntries } from '../render/words.js';
import { fingerprintOf } from '../rules/finding.js';
import { code, listOf, plural } from '../support/wording.js';
import { withLabel } from '../verdict/apply.js';
import { identityOf, type Report } from '../verdict/report.js';
import type { Approval } from './approval.js';
import type { Permission } from './approvers.js';
import { waitingSentence } from './approvers.js';
import { among, type FindingSet } from './comment-state.js';

/** The label, and whether it counts. */
export interface LabelUse {
  readonly label: string;
  readonly labeller: string | undefined;
  /** Empty where anyone may approve. */
  readonly approvers: readonly string[];
  readonly permission: Permission;
}

export function gatingFingerprints(report: Report): string[] {
  return gatingEntries(report).map(({ finding }) => finding.fingerprint);
}

/** The gating findings that any of the sets holds. */
export function heldBy(sets: readonly FindingSet[], report: Report): Set<string> {
  const entries = gatingEntries(report);
  const own = gatingFingerprints(report);
  // Release 0.1 had one fingerprint for all the changes inside a column.
  const former = entries.map(({ schema, finding }) =>
    fingerprintOf(identityOf(schema), { ...finding, inside: undefined }),
  );
  const held = new Set(sets.flatMap((set) => [...among(set, own), ...among(set, former)]));
  return new Set(own.filter((fingerprint, index) => held.has(fingerprint) || held.has(former[index] as string)));
}

/** The report with what the label approves accepted, and a word on what it does not. `own` is all that the pull request itself has. */
export function withApproval(
  report: Report,
  { label, labeller, approvers, permission }: LabelUse,
  approval: Approval,
  own?: readonly string[],
): Report {
  const gating = gatingFingerprints(report);
  if (gating.length === 0) return report;
  const waiting = approvers.length > 0 ? [waitingSentence(approvers, label)] : [];
  // These decide whether the pull request can merge, so they come before other notices.
  const told = (...sentences: string[]): Report =>
    sentences.length > 0 ? { ...report, notices: [sentences.join(' '), ...report.notices] } : report;
  if (approval.covers === 'nothing') return told(...waiting);
  if (approval.covers === 'unknown')
    return told(
      `The label ${code(label)} could not be looked up, or what it covers could not, so it approves nothing. If it is set, re-run this job.`,
      ...waiting,
    );
  if (permission !== 'granted')
    return told(
      permission.refusal,
      ...(permission.isFinal ? [...waiting, 'The label must come off before they can add it.'] : []),
    );
  const approved = approval.covers === 'listed' ? heldBy(approval.sets, report) : new Set(own ?? gating);
  const later = gating.filter((fingerprint) => !approved.has(fingerprint)).length;
  const notices: string[] = [];
  if (approval.covers === 'pull-request')
    notices.push(
      `No comment can record what the label ${code(label)} approved here, so it covers the whole pull request, later pushes included.`,
    );
  if (later > 0)
    notices.push(
      `The label ${code(label)} does not cover ${plural(later, 'change')} that may have come after it was set. To approve again, ${approvers.length > 0 ? `${listOf(approvers.map(code), 'or')} must ` : ''}remove the label and add it back.`,
    );
  const accepted = { by: 'label', reason: label, ...(labeller !== undefined && { approver: labeller }) } as const;
  return withLabel({ ...report, notices: [...notices, ...report.notices] }, approved, accepted);
}
