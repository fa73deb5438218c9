import { fingerprintOf } from '../findings/finding.js';
import { byteLength, renderMarkdown } from '../render/markdown/report.js';
import { gatingEntries } from '../render/words.js';
import type { Outcome } from '../report/comparer.js';
import { findingsOf, identityOf, type Report } from '../report/report.js';
import { code, plural } from '../wording.js';
import { Api, ApiError, settled } from './api.js';
import { approvalOf, withLabelAccepted, withNotice } from './approval.js';
import { among, type CommentState, findingSet } from './comment-state.js';
import type { Event } from './event.js';
import type { Inputs } from './inputs.js';
import { type Labelling, readLabelling } from './label.js';
import { warn } from './runner.js';
import { MAX_COMMENT_BYTES, StickyComment } from './sticky-comment.js';

/** Applies the override label to a report, and keeps the comment. A failure of GitHub's never changes a verdict to a pass. */
export class PullRequest {
  private readonly api: Api;
  private readonly comment: StickyComment;
  private readonly label: string;

  constructor(
    private readonly number: number,
    private readonly event: Event,
    private readonly inputs: Inputs,
  ) {
    this.api = new Api(inputs.token, event);
    this.comment = new StickyComment(this.api, number, inputs.commentKey);
    this.label = inputs.label ?? '';
  }

  /** The final report. */
  async review(outcome: Outcome): Promise<Report> {
    const { report } = outcome;
    const gating = gatingEntries(report).map(({ finding }) => finding.fingerprint);
    const isLabelInPlay = (): boolean => gating.length > 0 || Boolean(this.comment.state?.approved);
    if (this.inputs.comment === 'never')
      return this.withoutState(report, gating, await this.labelling(isLabelInPlay()));
    const loaded = await settled(this.comment.load());
    if (loaded instanceof ApiError) {
      this.warnOfComment(loaded);
      if (loaded.kind !== 'unavailable')
        return this.withoutState(report, gating, await this.labelling(isLabelInPlay()));
      return gating.length > 0 && this.label !== '' ? this.withUnreadLabel(report) : report;
    }
    const labelling = await this.labelling(isLabelInPlay());
    if (this.event.name === 'merge_group') return this.inQueue(report, gating, labelling);

    const state = this.nextState(report, gating, labelling);
    const reviewed =
      labelling instanceof ApiError
        ? this.withUnreadLabel(report)
        : this.withApproval(report, gating, state.approved ? [state] : []);
    if (!this.isWorthAComment(outcome) || this.isOvertaken(state)) return reviewed;
    const saved = await settled(this.comment.save(this.body({ ...outcome, report: reviewed }, state)));
    if (!(saved instanceof ApiError)) return reviewed;
    this.warnOfComment(saved);
    return saved.kind === 'unavailable' || this.comment.state?.approved
      ? reviewed
      : this.withoutState(report, gating, labelling);
  }

  private async labelling(isNeeded: boolean): Promise<Labelling | ApiError | undefined> {
    return isNeeded && this.label !== '' ? settled(readLabelling(this.api, this.number, this.label)) : undefined;
  }

  private nextState(
    report: Report,
    gating: readonly string[],
    labelling: Labelling | ApiError | undefined,
  ): CommentState {
    const previous = this.comment.state;
    // A run that could not start has seen nothing, and must not erase what an earlier one saw.
    if (report.head === '' && previous) return previous;
    const reported = findingSet(gating);
    const origin = {
      version: 1,
      run: this.event.runId,
      head: this.event.commit('pull_request.head.sha') ?? '',
    } as const;
    if (labelling instanceof ApiError)
      return { ...origin, reported: previous?.reported ?? [], approved: previous?.approved ?? null };
    const approved = labelling
      ? approvalOf({ event: this.event, label: this.label, labelling, previous, current: reported })
      : null;
    return { ...origin, reported, approved };
  }

  private inQueue(report: Report, gating: readonly string[], labelling: Labelling | ApiError | undefined): Report {
    const states = this.comment.state ? [this.comment.state] : this.comment.allStates;
    if (!labelling || labelling instanceof ApiError || states.length === 0)
      return this.withoutState(report, gating, labelling);
    return this.withApproval(report, gating, states);
  }

  private withApproval(report: Report, gating: readonly string[], states: readonly CommentState[]): Report {
    if (states.length === 0) return report;
    const approved = new Set(states.flatMap((state) => among(state.approved?.findings ?? state.reported, gating)));
    // Release 0.1 had one fingerprint for all the changes inside a column.
    for (const { schema, finding } of gatingEntries(report)) {
      const whole = [fingerprintOf(identityOf(schema), { ...finding, inside: undefined })];
      if (states.some((state) => among(state.approved?.findings ?? state.reported, whole).length > 0))
        approved.add(finding.fingerprint);
    }
    const reviewed = withLabelAccepted(report, this.label, [...approved]);
    const later = gating.filter((fingerprint) => !approved.has(fingerprint)).length;
    const notice = `The label ${code(this.label)} does not cover ${plural(later, 'change')} that came after it was set. To approve again, remove the label and add it back.`;
    return later > 0 ? withNotice(reviewed, notice) : reviewed;
  }

  private withoutState(report: Report, gating: readonly string[], labelling: Labelling | ApiError | undefined): Report {
    if (labelling instanceof ApiError) return this.withUnreadLabel(report);
    if (!labelling) return report;
    const notice = `No comment can record what the label ${code(this.label)} approved here, so it covers the whole pull request, later pushes included.`;
    return withNotice(withLabelAccepted(report, this.label, gating), notice);
  }

  private withUnreadLabel(report: Report): Report {
    return withNotice(
      report,
      `GitHub did not answer, so the label ${code(this.label)} could not be looked up. If it is set, re-run this job.`,
    );
  }

  /** A re-run keeps its id and its commit, and must not overwrite the report on a later push. */
  private isOvertaken({ run, head }: CommentState): boolean {
    const stored = this.comment.state;
    return stored !== undefined && stored.run > run && stored.head !== head;
  }

  private isWorthAComment({ report, changesPolicy }: Outcome): boolean {
    const hasNews = findingsOf(report).length + report.errors.length > 0 || changesPolicy === true;
    return hasNews || this.inputs.comment === 'always' || this.comment.state !== undefined;
  }

  private body(outcome: Outcome, state: CommentState): string {
    const header = this.comment.header(state);
    const rest = `More are in the [job summary](${this.event.runUrl}), and all in the job's log and its \`report\` file.`;
    const maxBytes = MAX_COMMENT_BYTES - byteLength(header);
    return header + renderMarkdown(outcome, { hosting: this.event.hosting, label: this.inputs.label, maxBytes, rest });
  }

  private warnOfComment({ kind, message }: ApiError): void {
    const why =
      kind === 'unavailable'
        ? ''
        : ' Forks and Dependabot get a read-only token; other runs need `pull-requests: write`.';
    warn(`The comment could not be kept up to date (${message}).${why} The report is in the job summary.`);
  }
}
