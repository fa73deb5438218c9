import { maxBy } from '../support/collections.js';
import type { CommentState, FindingSet } from './comment-state.js';
import type { Labelling } from './pull-request-api.js';

/** What a run knows. `unknown` is what could not be read, and never stands for "none". */
export interface LabelFacts {
  readonly label: Labelling | 'absent' | 'unknown';
  /** What our comments record, the latest first. `impossible` when no comment can ever be written. */
  readonly records: readonly CommentState[] | 'impossible' | 'unknown';
  /** The findings that gate in this run. */
  readonly findings: FindingSet;
  /** This run was started by the label, and compares just what the pull request was at that moment. */
  readonly sawLabelSet: boolean;
  /** The time since when the pull request has been what this run compares; undefined if it is not known to be that now. */
  readonly unchangedSince: number | undefined;
  /** Only some people may approve, so it matters who set the label. */
  readonly hasApprovers: boolean;
}

export type Approval =
  | { readonly covers: 'nothing' | 'unknown' | 'pull-request' }
  | {
      readonly covers: 'listed';
      readonly sets: readonly FindingSet[];
      readonly labelEvent: number | null;
      /** An earlier release recorded it, and it stands whoever set the label. */
      readonly isInherited?: boolean;
    };

/** What the label approves: the findings that are known to have been there when it was set. */
export function approvalOf(knowledge: LabelFacts): Approval {
  const { label, records, findings, sawLabelSet, unchangedSince, hasApprovers } = knowledge;
  if (label === 'absent') return { covers: 'nothing' };
  if (label === 'unknown' || records === 'unknown') return { covers: 'unknown' };
  if (records === 'impossible') return { covers: 'pull-request' };
  const labelEvent = label.event?.id ?? null;
  const listed = (sets: readonly FindingSet[]): Approval => ({ covers: 'listed', sets, labelEvent });
  if (sawLabelSet) return listed([findings]);

  const approvals = records.flatMap(({ approved }) => approved ?? []);
  const standing = approvals.filter((each) => labelEvent === null || (each.labelEvent ?? labelEvent) === labelEvent);
  if (standing.length > 0) {
    const latest = maxBy(standing, (each) => each.labelEvent ?? 0);
    const sets = standing.map((each) => each.findings);
    return {
      covers: 'listed',
      sets,
      labelEvent: labelEvent ?? latest?.labelEvent ?? null,
      isInherited: standing.every(({ by }) => by === undefined),
    };
  }
  // What is recorded now would pass for approved by whoever turns out to have set the label last.
  if (hasApprovers && !label.event) return listed([]);
  // No run saw the label being set, so whoever set it saw the last report.
  if (records.length > 0) return listed(records.map(({ reported }) => reported));
  const wasSetSince = label.event && unchangedSince !== undefined && label.event.time > unchangedSince;
  return listed(wasSetSince && !label.isDisturbed ? [findings] : []);
}
