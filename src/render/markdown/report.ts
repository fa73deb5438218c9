import type { Outcome } from '../../commands/check/outcome.js';
import { waiverLines } from '../../project/config/waiver-layout.js';
import { ruleOf } from '../../rules/entries/index.js';
import { largestFitting, NONE, unique } from '../../support/collections.js';
import { code, formatCount, listOf, plural } from '../../support/wording.js';
import type { Report } from '../../verdict/report.js';
import type { EditGroup } from '../edit-groups.js';
import { findingCount, groupByEdit } from '../edit-groups.js';
import { headline, overviewOf } from '../overview.js';
import { waiversFor } from '../waivers.js';
import { stoppedSentences } from '../words.js';
import type { View } from './entries.js';
import { ICONS, ownersToMention } from './entries.js';
import { attentionBlocks, safeBlocks } from './findings.js';
import { errorBlocks, noticeBlocks } from './messages.js';
import { briefMigrationBlocks, migrationsByUrgency, scriptBlocks } from './migrations.js';
import type { Hosting } from './syntax.js';
import { byteLength, details, fenced, wordCount } from './syntax.js';
import { schemaTrees } from './trees.js';

/** What the Action found out about the override label. */
export interface LabelState {
  readonly isSet: boolean;
  /** Those of the report's notices that say why it did not count, or whom it waits for. */
  readonly notices: readonly string[];
}

interface MarkdownOptions {
  readonly hosting?: Hosting | undefined;
  /** The override label, where one can be used. */
  readonly label?: string | undefined;
  readonly labelState?: LabelState | undefined;
  /** A job summary has room for every script, and a comment does not. */
  readonly isSummary?: boolean;
  readonly summaryUrl?: string | undefined;
  readonly mentionsOwners?: boolean | undefined;
  /** In UTF-8 bytes, which are never fewer than characters. */
  readonly maxBytes?: number | undefined;
  /** Completes "… left out. ", to say where the rest is. */
  readonly rest?: string | undefined;
}

/** How many edits are shown, and how fully. */
interface Layout {
  readonly shown: number;
  /** How long the lists in folds may be. */
  readonly reach: number;
  readonly withTrees: boolean;
  /** The room for migrations, and again for waivers. */
  readonly scriptBytes: number;
}

/** What a reader takes in before opening a fold. The closing folds' titles come on top. */
const OPEN_WORDS = 220;
/** A safe change stays short, however many tables could be altered for it. */
const SAFE_MIGRATION_BYTES = 2000;

/** The report as GitHub-flavoured Markdown. Past `maxBytes` it drops detail, then whole edits, the mildest first. */
export function renderMarkdown(outcome: Outcome, options: MarkdownOptions = {}): string {
  const topics = groupByEdit(outcome.report);
  const { maxBytes = Number.POSITIVE_INFINITY } = options;
  const render = (plan: Layout): string => compose(topics, plan, outcome, options);
  const fits = (plan: Layout): boolean => options.maxBytes === undefined || byteLength(render(plan)) <= maxBytes;
  const full: Layout = { shown: topics.length, reach: 300, withTrees: true, scriptBytes: maxBytes / 2 };
  const lean: Layout = { ...full, reach: 10, withTrees: false, scriptBytes: maxBytes / 6 };
  const complete = [full, { ...full, reach: 30, withTrees: false, scriptBytes: maxBytes / 3 }, lean].find(fits);
  if (complete) return render(complete);
  const base = fits({ ...lean, shown: Math.min(3, topics.length) }) ? lean : { ...lean, reach: 1, scriptBytes: 0 };
  return render({ ...base, shown: largestFitting(topics.length, (shown) => fits({ ...base, shown })) });
}

function compose(topics: readonly EditGroup[], plan: Layout, outcome: Outcome, options: MarkdownOptions): string {
  const { report } = outcome;
  const shown = topics.slice(0, plan.shown);
  const needsLook = ({ status, lead }: EditGroup): boolean =>
    status !== 'safe' || ruleOf(lead.finding.rule).kind === 'deprecation';
  const isAllSafe = topics.every(({ status }) => status === 'safe');
  const namesTables = report.errors.length > 0 || unique(topics.flatMap(({ tables }) => tables)).length > 1;
  const mentioned = options.mentionsOwners ? ownersToMention(shown) : undefined;
  const view: View = { hosting: options.hosting, mentioned, report, namesTables, reach: plan.reach };
  const labelNotices = options.labelState?.notices ?? NONE;
  const scriptBytes = isAllSafe ? SAFE_MIGRATION_BYTES : plan.scriptBytes;
  const opening = [
    `### ${iconOf(report)} ${headline(report, topics)}`,
    ...subtitle(report),
    ...[...labelNotices, ...stoppedSentences(report).slice(0, 3)].map((sentence) => `> ⛔ ${sentence}`),
    ...overviewOf(topics).map(({ title, counts }) => `**${title}:** ${counts}`),
    ...errorBlocks(report, plan.reach),
    ...leftOut(topics.slice(plan.shown), options.rest),
  ];
  const notices = noticeBlocks(
    report.notices.filter((notice) => !labelNotices.includes(notice)),
    plan.reach,
  );
  const openWords = wordCount([...opening, ...notices].map((block) => block.split('</summary>')[0]).join(' '));
  const blocks = [
    ...opening,
    ...attentionBlocks(shown.filter(needsLook), view, OPEN_WORDS - openWords),
    ...notices,

    ...safeBlocks(
      shown.filter((topic) => !needsLook(topic)),
      view,
      isAllSafe,
    ),

    ...(options.isSummary
      ? scriptBlocks(migrationsByUrgency(report), plan.scriptBytes)
      : briefMigrationBlocks(report, scriptBytes, options.summaryUrl)),
    ...(plan.withTrees ? schemaTrees(shown, outcome) : []),
    ...wayThrough(topics, outcome, options, plan.scriptBytes),
  ];
  return `${blocks.join('\n\n')}\n`;
}

function iconOf({ summary, passed }: Report): string {
  if (!passed || summary.breaking > 0) return ICONS.breaking;
  return summary.warning > 0 ? ICONS.warning : ICONS.safe;
}

function subtitle({ summary, passed, failOn }: Report): string[] {
  if (summary.breaking > 0 && passed) return ['They do not fail this check, because `fail-on` is `never`.'];
  if (summary.breaking + summary.errors > 0 || summary.warning === 0) return [];
  return [
    passed
      ? 'Nothing breaks, and the check passes.'
      : `Warnings fail this check, because \`fail-on\` is ${code(failOn)}.`,
  ];
}

function leftOut(topics: readonly EditGroup[], rest: string | undefined): string[] {
  if (topics.length === 0) return [];
  const breaking = findingCount(topics.filter(({ status }) => status === 'breaking'));
  const count = findingCount(topics);
  const ofWhich = `${breaking === 0 ? 'none' : breaking === count ? 'all' : formatCount(breaking)} of them breaking`;
  return [
    `> ✂️ **${plural(count, 'finding')} ${count === 1 ? 'is' : 'are'} left out** for lack of room, ${ofWhich}. ${rest ?? ''}`.trim(),
  ];
}

/** How to have the label approve what is in the pull request now. */
export function labelStep(label: string, approvers: readonly string[], state: LabelState | undefined): string {
  const who = approvers.length > 0 ? `ask ${listOf(approvers.map(code), 'or')} to ` : '';
  return state?.isSet ? `${who}remove the label ${code(label)} and set it again` : `${who}add the label ${code(label)}`;
}

function wayThrough(
  topics: readonly EditGroup[],
  outcome: Outcome,
  { label, labelState }: MarkdownOptions,
  maxBytes: number,
): string[] {
  const { configFile, waiverLayout, approvers = NONE } = outcome;
  const waivers = waiversFor(topics, outcome.report);
  if (waivers.length === 0 || outcome.policyFlaw !== undefined) return [];
  const count = largestFitting(waivers.length, (each) => byteLength(waivers.slice(0, each).join('\n')) <= maxBytes);
  const lines = waiverLines(waivers.slice(0, count), waiverLayout);
  if (count < waivers.length)
    lines.push(
      `  # ${plural(waivers.length - count, 'more waiver')} did not fit here. \`check --format markdown\` prints all.`,
    );
  const byLabel = label
    ? `To approve the changes that are here now, ${labelStep(label, approvers, labelState)}. Or put`
    : 'Put';
  const how = label ? 'in this pull request it needs the label too' : 'it needs a pull request of its own';
  const wait = outcome.policyFrom === 'base' ? ` A waiver counts only once it is merged, so ${how}.` : '';
  const body = `${byLabel} this ${waiverLayout.where} ${code(configFile)}, with your reason.${wait}\n${fenced(lines.join('\n'), 'yaml')}`;
  const ask = approvers.length > 0 ? 'Ask for approval' : 'Add a label';
  return [details(label ? `Intended? ${ask}, or paste a waiver` : 'Intended? Paste a waiver', body)];
}
