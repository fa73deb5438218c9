import { bareOutcome, type Outcome } from '../commands/check/outcome.js';
import type { LabelState } from '../render/markdown/report.js';
import { renderMarkdown } from '../render/markdown/report.js';
import { byteLength } from '../render/markdown/syntax.js';
import { NONE, present, unique } from '../support/collections.js';
import { DriftError } from '../support/errors.js';
import { code } from '../support/wording.js';
import { failedReport, findingsOf, type Report } from '../verdict/report.js';
import { ApiError } from './api.js';
import { type Approval, approvalOf, type LabelFacts } from './approval.js';
import { askPermission } from './approvers.js';
import { asLogin, branchId, type CommentState, findingSet, unionOf } from './comment-state.js';
import type { Event } from './event.js';
import type { Inputs } from './inputs.js';
import type { LabelUse } from './label-report.js';
import { gatingFingerprints, heldBy, withApproval } from './label-report.js';
import { isSameLabel, type PullRequestApi, type PullRequestNow } from './pull-request-api.js';
import { MAX_COMMENT_BYTES, StickyComment } from './sticky-comment.js';

export interface Checked extends Outcome {
  /** Another attempt of this run would compare the same two commits. */
  readonly isPinned?: boolean;
}

export interface Checks {
  /** Checks the change against the branch that it now merges into. It does not throw. */
  change(baseBranch: string | undefined): Promise<Checked>;
  /** Checks the pull request apart from its merge group. */
  alone(): Promise<Outcome>;
}

export interface Reviewed extends Outcome {
  readonly labelState?: LabelState;
}

type ReviewSettings = Pick<Inputs, 'comment' | 'commentKeys' | 'label' | 'mentionsOwners'>;

/** Checks a pull request, applies the override label and keeps the comment. No failure of GitHub's makes a pass. */
export class PullRequest {
  private readonly comment: StickyComment;
  private readonly isQueued: boolean;
  private readonly head: string;
  private now: PullRequestNow | undefined;
  private baseBranch: string | undefined;
  private labelUse: LabelUse | undefined;
  private isLabelSet = false;

  constructor(
    private readonly api: PullRequestApi,
    private readonly event: Event,
    private readonly settings: ReviewSettings,
    private readonly warn: (message: string) => void,
  ) {
    this.comment = new StickyComment(api, settings.commentKeys);
    this.isQueued = event.name === 'merge_group';
    this.head = event.commit('pull_request.head.sha') ?? '';
  }

  /** The final outcome. */
  async review(checks: Checks): Promise<Reviewed> {
    const now = await this.api.current();
    this.now = now instanceof ApiError ? undefined : now;
    this.baseBranch = this.now?.baseBranch ?? this.event.text('pull_request.base.ref');
    const outcome = await (now instanceof ApiError && this.event.isRerun && !this.isQueued
      ? unconfirmed(now)
      : checks.change(this.baseBranch));
    // When GitHub is down, each further question would only cost the same wait.
    const outage = now instanceof ApiError && now.kind === 'unavailable' ? now : undefined;
    const learnt = await this.learn(outcome, outage);
    this.labelUse = await this.useOfLabel(outcome, learnt);
    this.isLabelSet = typeof learnt.label !== 'string';
    const knowledge = this.isDoubtful(learnt) ? { ...learnt, sawLabelSet: false, unchangedSince: undefined } : learnt;
    const report = await (this.isQueued ? this.inQueue(outcome, knowledge, checks) : this.onBranch(outcome, knowledge));
    return this.reviewed(outcome, report);
  }

  /** `report` is the outcome's, after the label was applied. */
  private reviewed(outcome: Outcome, report: Report): Reviewed {
    const notices = report.passed ? NONE : report.notices.filter((notice) => !outcome.report.notices.includes(notice));
    return { ...outcome, report, labelState: { isSet: this.isLabelSet, notices } };
  }

  private async learn(outcome: Checked, outage: ApiError | undefined): Promise<LabelFacts> {
    const { event, settings, comment } = this;
    const gating = gatingFingerprints(outcome.report);
    const failure = settings.comment === 'never' ? undefined : (outage ?? (await comment.load()));
    if (failure) this.warnOfComment(failure);
    const states = this.isQueued && comment.states.length === 0 ? comment.allStates : comment.states;
    const isInPlay = settings.label !== undefined && (gating.length > 0 || states.some(({ approved }) => approved));
    const label = isInPlay ? (outage ?? failure ?? (await this.api.labelling(settings.label ?? ''))) : 'absent';

    const action = event.text('action');
    const isAsAtEvent =
      this.baseBranch === event.text('pull_request.base.ref') && (!event.isRerun || outcome.isPinned === true);
    const eventTime = action === 'opened' ? 0 : Date.parse(event.text('pull_request.updated_at') ?? '');
    return {
      label: label instanceof ApiError ? 'unknown' : label,
      records: settings.comment === 'never' ? 'impossible' : failure ? 'unknown' : states,
      findings: findingSet(gating),
      sawLabelSet: isAsAtEvent && event.addedLabels.some((name) => isSameLabel(name, settings.label ?? '')),
      unchangedSince: isAsAtEvent && this.now?.head === this.head && !this.isQueued ? eventTime : undefined,
      hasApprovers: Boolean(outcome.approvers?.length),
    };
  }

  /** What a refused person saw must not be recorded under a label that someone else has set since. */
  private isDoubtful({ label, sawLabelSet }: LabelFacts): boolean {
    const actor = typeof label === 'string' ? undefined : label.event?.actor;
    return sawLabelSet && this.labelUse?.permission !== 'granted' && actor !== this.event.text('sender.login');
  }

  /** What the label covers is recorded whoever set it. Whether that person may approve is asked on each run. */
  private async useOfLabel(
    { approvers = NONE, policyFlaw, report }: Outcome,
    knowledge: LabelFacts,
  ): Promise<LabelUse | undefined> {
    const {
      event,
      settings: { label },
    } = this;
    if (label === undefined) return undefined;
    const actor = typeof knowledge.label === 'string' ? undefined : knowledge.label.event?.actor;
    const logins = unique(present([knowledge.sawLabelSet ? event.text('sender.login') : undefined, actor]));
    if (policyFlaw !== undefined)
      return {
        label,
        labeller: logins[0],
        approvers,
        permission: { refusal: `The label approves nothing, because ${policyFlaw}.` },
      };
    const approval = approvalOf(knowledge);
    const mustAsk =
      approvers.length > 0 &&
      typeof knowledge.label !== 'string' &&
      gatingFingerprints(report).length > 0 &&
      !(approval.covers === 'listed' && approval.isInherited);
    const author = this.now?.author ?? event.text('pull_request.user.login');
    const permission = mustAsk ? await askPermission({ logins, author }, approvers, this.api) : 'granted';
    return { label, labeller: logins[0], approvers, permission };
  }

  private async onBranch(outcome: Outcome, knowledge: LabelFacts): Promise<Report> {
    const approval = approvalOf(knowledge);
    const report = this.approved(outcome.report, approval);
    const [previous] = this.comment.states;
    if (typeof knowledge.records === 'string' || (!previous && !this.hasNews(outcome))) return report;
    if (previous && this.isOvertakenBy(previous, report)) return this.unlessRetargeted(previous, report);
    const failure = await this.save(
      this.reviewed(outcome, report),
      this.nextState(outcome.report, knowledge, approval),
    );
    const canNeverWrite = failure?.kind === 'denied' && !previous;
    return canNeverWrite ? this.approved(outcome.report, approvalOf({ ...knowledge, records: 'impossible' })) : report;
  }

  private async inQueue(outcome: Outcome, knowledge: LabelFacts, checks: Checks): Promise<Report> {
    let approval = approvalOf(knowledge);
    if (approval.covers === 'listed' && this.comment.allStates.length === 0) {
      // With no comment, either no run found anything or none could write. Telling of this failure shows which.
      const state = { ...this.nextState(outcome.report, knowledge, approval), run: 0, reported: [] };
      const canNeverWrite =
        this.now?.isUntrusted ||
        (await this.save(this.reviewed(outcome, this.approved(outcome.report, approval)), state))?.kind === 'denied';
      if (canNeverWrite) approval = approvalOf({ ...knowledge, records: 'impossible' });
    }
    // What only the merge group has, nobody has seen.
    const own = approval.covers === 'pull-request' ? gatingFingerprints((await checks.alone()).report) : undefined;
    return this.approved(outcome.report, approval, own);
  }

  private approved(report: Report, approval: Approval, own?: readonly string[]): Report {
    return this.labelUse ? withApproval(report, this.labelUse, approval, own) : report;
  }

  private get isCurrent(): boolean {
    return this.now === undefined || this.now.head === this.head;
  }

  private nextState(report: Report, { findings }: LabelFacts, approval: Approval): CommentState {
    const { states } = this.comment;
    const origin = {
      version: 1,
      run: this.event.runId,
      head: this.head,
      base: branchId(this.baseBranch ?? ''),
    } as const;
    // A run that could not look must not erase an approval, nor leave on record what the pull request may have lost.
    if (report.head === '' || approval.covers === 'unknown') {
      const [last] = states;
      const isSameChange = last?.head === origin.head && (last.base ?? origin.base) === origin.base;
      return {
        ...origin,
        reported: isSameChange ? last.reported : findingSet([...heldBy(last ? [last.reported] : [], report)]),
        approved: states.find(({ approved }) => approved)?.approved ?? null,
      };
    }
    if (approval.covers !== 'listed') return { ...origin, reported: this.isCurrent ? findings : [], approved: null };
    const by = approval.isInherited ? undefined : asLogin(this.labelUse?.labeller);
    const approved = { findings: unionOf(approval.sets), labelEvent: approval.labelEvent, by };
    return { ...origin, reported: this.isCurrent ? findings : [], approved };
  }

  /** A re-run keeps its id, and must not overwrite what a later run found on another commit, or at all if it could not look. */
  private isOvertakenBy(stored: CommentState, report: Report): boolean {
    if (stored.run <= this.event.runId) return false;
    return report.head === '' || stored.head !== this.head || this.hasOtherBase(stored);
  }

  private hasOtherBase({ base }: CommentState): boolean {
    return this.now === undefined && base !== undefined && base !== branchId(this.baseBranch ?? '');
  }

  /** Without GitHub's word on the base branch, a later run's comment may still show that it has changed. */
  private unlessRetargeted(stored: CommentState, report: Report): Report {
    if (!this.hasOtherBase(stored)) return report;
    return failedReport(new DriftError('the base branch has changed since this run began. Re-run the latest run'));
  }

  /** This goes by the report before the label, as only a comment can record what the label approved. */
  private hasNews({ report, changesPolicy }: Outcome): boolean {
    if (this.settings.comment === 'on-failure') return !report.passed;
    return (
      findingsOf(report).length + report.errors.length > 0 ||
      changesPolicy === true ||
      this.settings.comment === 'always'
    );
  }

  private async save(outcome: Reviewed, state: CommentState): Promise<ApiError | undefined> {
    const header = this.comment.header(state);
    const { summaryUrl } = this.event;
    const more = summaryUrl ? `More are in the [job summary](${summaryUrl}), and all` : 'All are';
    const rest = `${more} in the job's log and its \`report\` file.`;
    const options = {
      summaryUrl,
      labelState: outcome.labelState,
      hosting: this.event.hosting,
      label: this.settings.label,
      mentionsOwners: this.settings.mentionsOwners,
      maxBytes: MAX_COMMENT_BYTES - byteLength(header),
      rest,
    };
    const failure = await this.comment.save(header + renderMarkdown(outcome, options));
    if (failure) this.warnOfComment(failure);
    return failure;
  }

  private warnOfComment({ kind, message }: ApiError): void {
    const why =
      kind === 'unavailable'
        ? ''
        : ' Forks and Dependabot get a read-only token; other runs need `pull-requests: write`.';
    this.warn(`The comment could not be kept up to date (${message}).${why} The report is in the job summary.`);
  }
}

/** A re-run's payload may name a base branch that the pull request has left. */
function unconfirmed({ message }: ApiError): Checked {
  const problem = `a re-run must ask GitHub for the base branch, and could not (${code(message)}). It needs \`pull-requests: read\``;
  return bareOutcome(failedReport(new DriftError(problem)));
}
