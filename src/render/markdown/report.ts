import type { Outcome } from '../../check/outcome.js';
import { largestFitting } from '../../collections.js';
import { formatCount } from '../../limits.js';
import type { Report, ReportError } from '../../report/report.js';
import { entriesOf } from '../../report/report.js';
import { code, plural, shorten } from '../../wording.js';
import { inertLine } from '../log-safety.js';
import { errorLine, headline, type Standing, standingOf } from '../words.js';
import { schemaTrees, wayThrough } from './appendix.js';
import { findingSections, ICONS, type View } from './findings.js';
import { migrationBlocks, migrationsByUrgency } from './migrations.js';
import { details, fenced, type Hosting } from './syntax.js';
import { type Topic, topicsOf } from './topics.js';

interface MarkdownOptions {
  readonly hosting?: Hosting | undefined;
  /** The override label, where one can be used. */
  readonly label?: string | undefined;
  /** In UTF-8 bytes, which are never fewer than characters. */
  readonly maxBytes?: number | undefined;
  /** Completes "… left out. ", to say where the rest is. */
  readonly rest?: string | undefined;
}

/** How many topics are shown, and how fully. */
interface Plan {
  readonly shown: number;
  readonly explained: number;
  readonly reach: number;
  readonly withTrees: boolean;
  readonly migrationBytes: number;
  readonly messages: number;
}

// A reader takes in a few explanations; past that, the table says enough.
const MAX_EXPLAINED = 20;
const UNFOLDED_OF_MANY = 10;

export function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}

/** The report as GitHub-flavoured Markdown. Past `maxBytes` it drops detail, then whole findings, the mildest first. */
export function renderMarkdown(outcome: Outcome, options: MarkdownOptions = {}): string {
  const topics = topicsOf(entriesOf(outcome.report));
  const render = (plan: Plan): string => compose(topics, plan, outcome, options);
  const { maxBytes } = options;
  const all = Number.POSITIVE_INFINITY;
  if (maxBytes === undefined)
    return render({ shown: all, explained: all, reach: all, withTrees: true, migrationBytes: all, messages: all });
  const fits = (plan: Plan): boolean => byteLength(render(plan)) <= maxBytes;
  const full: Plan = {
    shown: topics.length,
    explained: MAX_EXPLAINED,
    reach: 300,
    withTrees: true,
    migrationBytes: maxBytes / 2,
    messages: 500,
  };
  const lean: Plan = {
    ...full,
    explained: 3,
    reach: 10,
    withTrees: false,
    migrationBytes: maxBytes / 10,
    messages: 20,
  };
  const complete = [full, { ...full, reach: 30, withTrees: false }, lean].find(fits);
  if (complete) return render(complete);
  const base = fits({ ...lean, shown: Math.min(3, topics.length) })
    ? lean
    : { ...lean, explained: 0, reach: 1, migrationBytes: 0, messages: 3 };
  return render({ ...base, shown: largestFitting(topics.length, (shown) => fits({ ...base, shown })) });
}

function compose(topics: readonly Topic[], plan: Plan, outcome: Outcome, options: MarkdownOptions): string {
  const { report } = outcome;
  const shown = topics.slice(0, plan.shown);
  const view: View = {
    report,
    hosting: options.hosting,
    room: { explained: new Set(shown.slice(0, plan.explained)), reach: plan.reach },
  };
  const standing = (...wanted: Standing[]): Topic[] =>
    shown.filter(({ lead }) => wanted.includes(standingOf(lead.finding)));
  const [accepted, safe] = [standing('accepted'), standing('safe')];
  const needsAttention = standing('breaking', 'warning');
  const blocks = [
    `### ${iconOf(report)} ${headline(report)}`,
    ...subtitle(report),
    ...errorBlock(report.errors, plan.messages),
    ...noticeBlocks(report.notices, plan.messages),
    ...leftOut(topics.slice(plan.shown), options.rest),
    ...foldedPastFirst(needsAttention, view),
    ...(accepted.length > 0 && needsAttention.length > 0 ? [`#### ${ICONS.accepted} Accepted`] : []),
    ...foldedPastFirst(accepted, view),
    ...(needsAttention.length + accepted.length > 0 ? ['---'] : []),
    ...(safe.length > 0
      ? [details(plural(findingCount(safe), 'safe change'), findingSections(safe, view).join('\n\n'))]
      : []),
    ...migrationBlocks(migrationsByUrgency(report), plan.migrationBytes),
    ...(plan.withTrees ? schemaTrees(shown, outcome) : []),
    ...wayThrough(topics, outcome, options.label, plan.reach),
  ];
  return `${(blocks.at(-1) === '---' ? blocks.slice(0, -1) : blocks).join('\n\n')}\n`;
}

function foldedPastFirst(topics: readonly Topic[], view: View): string[] {
  if (topics.length <= MAX_EXPLAINED) return findingSections(topics, view);
  const rest = topics.slice(UNFOLDED_OF_MANY);
  return [
    ...findingSections(topics.slice(0, UNFOLDED_OF_MANY), view),
    details(plural(findingCount(rest), 'more finding'), findingSections(rest, view).join('\n\n')),
  ];
}

function iconOf({ summary, passed }: Report): string {
  if (!passed || summary.breaking > 0) return ICONS.breaking;
  return summary.warning > 0 ? ICONS.warning : ICONS.safe;
}

function subtitle({ summary, passed, schemas, failOn }: Report): string[] {
  if (summary.breaking > 0 && passed) return ['They do not fail this check, because `fail-on` is `never`.'];
  if (summary.breaking + summary.errors > 0 || schemas.length === 0) return [];
  if (summary.warning > 0)
    return [
      passed
        ? 'Nothing breaks, and the check passes.'
        : `Warnings fail this check, because \`fail-on\` is ${code(failOn)}.`,
    ];
  return summary.accepted > 0 ? [] : [`${plural(schemas.length, 'schema')} compared. No Spark type broke.`];
}

function errorBlock(errors: readonly ReportError[], limit: number): string[] {
  if (errors.length === 0) return [];
  const lines = errors.slice(0, limit).map((error) => shorten(inertLine(errorLine(error)), 1000));
  if (errors.length > limit) lines.push(`… and ${plural(errors.length - limit, 'more error')}`);
  return ['What could not be read was not checked, so this fails until it is mended:', fenced(lines.join('\n'))];
}

function noticeBlocks(notices: readonly string[], limit: number): string[] {
  const more = notices.length > limit ? [`… and ${plural(notices.length - limit, 'more notice')}.`] : [];
  return [...notices.slice(0, limit), ...more].map((notice) => `> ℹ️ ${notice}`);
}

function findingCount(topics: readonly Topic[]): number {
  return topics.reduce((count, { entries }) => count + entries.length, 0);
}

function leftOut(topics: readonly Topic[], rest: string | undefined): string[] {
  if (topics.length === 0) return [];
  const breaking = findingCount(topics.filter(({ lead }) => standingOf(lead.finding) === 'breaking'));
  const count = findingCount(topics);
  const ofWhich = `${breaking === 0 ? 'none' : breaking === count ? 'all' : formatCount(breaking)} of them breaking`;
  return [
    `> ✂️ **${plural(count, 'finding')} ${count === 1 ? 'is' : 'are'} left out** for lack of room, ${ofWhich}. ${rest ?? ''}`.trim(),
  ];
}
