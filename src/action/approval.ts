import { conclude, isGating, type Report } from '../report/report.js';
import type { CommentState, FindingSet } from './comment-state.js';
import type { Event } from './event.js';
import { isSameLabel, type Labelling } from './label.js';

interface Situation {
  readonly event: Event;
  readonly label: string;
  readonly labelling: Labelling;
  readonly previous: CommentState | undefined;
  readonly current: FindingSet;
}

/** The findings that were there when the label was set. */
export function approvalOf({
  event,
  label,
  labelling,
  previous,
  current,
}: Situation): NonNullable<CommentState['approved']> {
  const labelEvent = labelling.event?.id ?? null;
  const action = event.text('action');
  if (action === 'labeled' && isSameLabel(event.text('label.name'), label)) return { findings: current, labelEvent };
  const approved = previous?.approved;
  const wasSetAgain = labelEvent !== null && approved?.labelEvent != null && labelEvent !== approved.labelEvent;
  if (approved && !wasSetAgain) return { findings: approved.findings, labelEvent: labelEvent ?? approved.labelEvent };
  // No run saw the label being set, so whoever set it saw the last report.
  if (previous) return { findings: previous.reported, labelEvent };
  // With no comment, no earlier run found anything. A label from before this run's event saw none of it.
  const eventTime = action === 'opened' ? Number.NaN : Date.parse(event.text('pull_request.updated_at') ?? '');
  const wasSetBeforeAnyFinding = labelling.event !== undefined && labelling.event.time < eventTime;
  return { findings: wasSetBeforeAnyFinding ? [] : current, labelEvent };
}

export function withLabelAccepted(report: Report, label: string, fingerprints: readonly string[]): Report {
  const approved = new Set(fingerprints);
  const accepted = { by: 'label', reason: label } as const;
  const schemas = report.schemas.map((schema) => ({
    ...schema,
    findings: schema.findings.map((finding) =>
      approved.has(finding.fingerprint) && isGating(finding, report.failOn) ? { ...finding, accepted } : finding,
    ),
  }));
  return conclude({ ...report, schemas });
}

export function withNotice(report: Report, notice: string): Report {
  return { ...report, notices: [...report.notices, notice] };
}
