import { groupBy, largestFitting, NONE, unique } from '../../support/collections.js';
import { formatCount, listOf, plural, someOf } from '../../support/wording.js';
import type { EditGroup, StepGroup } from '../edit-groups.js';
import { groupsByStep } from '../edit-groups.js';
import type { View } from './entries.js';
import { entryOf, lineOf, withRest } from './entries.js';
import { Explainer } from './explanations.js';
import { bullets, details, indented, wordCount } from './syntax.js';

const MAX_OPEN_OF_A_GROUP = 5;
const MAX_OPEN_GROUPS = 5;
const MAX_EXPLAINED_GROUPS = 20;
const MAX_SAFE_IN_A_LINE = 2;
const MAX_LISTED_SAFE = 100;

/** The edits that need a look, each group with its next step. As many as `words` allows stand open, and the rest is folded. */
export function attentionBlocks(topics: readonly EditGroup[], view: View, words: number): string[] {
  const explainer = new Explainer(view);
  const [open, folded, foldedTopics]: [string[], string[], EditGroup[]] = [[], [], []];
  const toldUses = new Set<string>();
  let room = words;
  for (const [index, group] of groupsByStep(topics).entries()) {
    const entries = group.topics.map((topic) => entryOf(topic, view, toldUses));

    const explanation = index < MAX_EXPLAINED_GROUPS ? explainer.explain(group.topics) : [];
    const costOf = (count: number): number => wordCount(blockOf(group, entries.slice(0, count), []));
    const fitting =
      index < MAX_OPEN_GROUPS && folded.length === 0
        ? largestFitting(Math.min(entries.length, MAX_OPEN_OF_A_GROUP), (count) => costOf(count) <= room)
        : 0;
    const count = index === 0 ? Math.max(fitting, 1) : fitting;
    if (count === 0) {
      folded.push(blockOf(group, entries, explanation));
      for (const topic of group.topics) foldedTopics.push(topic);
      continue;
    }
    room -= costOf(count);
    open.push(blockOf(group, entries.slice(0, count), explanation, entries.slice(count)));
  }
  return folded.length === 0 ? open : [...open, details(`More: ${countByStatus(foldedTopics)}`, folded.join('\n\n'))];
}

/** The step and the fold stand inside the last entry, so that the next bullet starts something new. */
function blockOf(
  group: StepGroup,
  entries: readonly string[],
  explanation: readonly string[],
  hidden: readonly string[] = NONE,
): string {
  const above = entries.length === 2 ? 'the one above' : `the ${entries.length - 1} above`;
  const sharers = hidden.length > 0 ? 'those like it' : above;
  const scope = group.topics.length > 1 ? `, for this entry and ${sharers}` : '';
  const rest = [...hidden, ...(explanation.length > 0 ? [bullets(explanation)] : [])];
  const inside = [
    ...(group.step === undefined ? [] : [`- **Next${scope}:** ${group.step}`]),
    ...(rest.length > 0 ? [details(foldTitle(group, entries.length), rest.join('\n'))] : []),
  ];
  return [...entries, ...inside.map(indented)].join('\n');
}

function foldTitle({ topics, step }: StepGroup, shown: number): string {
  const more =
    topics.length > shown
      ? `${formatCount(topics.length - shown)} more, and why`
      : step === undefined
        ? 'Details'
        : 'Why, and other ways';
  return `${more} (${someOf(unique(topics.map(({ lead }) => lead.finding.rule)), 2)})`;
}

function countByStatus(topics: readonly EditGroup[]): string {
  const nouns = { breaking: 'breaking change', warning: 'warning', accepted: 'accepted change', safe: 'deprecation' };
  return listOf(
    [...groupBy(topics, ({ status }) => status)].map(([status, { length }]) => plural(length, nouns[status])),
  );
}

/** Where they are all there is, one or two stand in a line. Otherwise they are folded. */
export function safeBlocks(topics: readonly EditGroup[], view: View, isAll: boolean): string[] {
  if (topics.length === 0) return [];
  if (isAll && topics.length <= MAX_SAFE_IN_A_LINE) return [topics.map((topic) => lineOf(topic, view)).join('; ')];
  const lines = topics.slice(0, MAX_LISTED_SAFE).map((topic) => lineOf(topic, view));

  return [details(plural(topics.length, 'safe change'), bullets(withRest(lines, topics.length)))];
}
