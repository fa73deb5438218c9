import type { Replay, ReplayedCommit, Suggestion } from '../commands/replay/replay.js';
import { unique } from '../support/collections.js';
import { formatCount, plural, shorten, someOf } from '../support/wording.js';
import type { EditGroup } from './edit-groups.js';
import { groupByEdit } from './edit-groups.js';
import { paragraphs } from './log-safety.js';
import { countsOf } from './overview.js';
import { columnOf, describeChange, errorLine, tableOf } from './words.js';

const MAX_CAUSES = 3;
const MAX_CLEARED = 10;

export function renderReplay({ commits, suggestions, configFile, notices }: Replay): string {
  const blocked = commits.filter(({ passed }) => !passed);
  const topics = new Map(blocked.map((commit) => [commit, groupByEdit(commit)]));
  const counted = (title: string, namesOf: (topic: EditGroup) => readonly string[]): string[] => {
    const names = [...topics.values()].flatMap((all) => unique(all.flatMap(namesOf)));
    return names.length > 0 ? [`Commits by ${title}: ${countsOf(names)}`] : [];
  };
  const cleared = unique(suggestions.flatMap(({ clears }) => clears)).length;
  const blocks = [
    [
      verdictOf(commits, blocked),
      ...counted('rule', ({ entries }) => entries.map(({ finding }) => finding.rule)),
      ...counted('table', ({ entries }) => entries.map(({ schema }) => tableOf(schema))),
      ...notices,
    ],
    ...[...topics].map(([commit, all]) => commitLines(commit, all)),
    suggestions.length > 0
      ? [
          `${suggestions.length > 1 ? 'Between them, these settings' : 'This setting'} would clear ${cleared} of the ${blocked.length}. Paste into ${configFile} only what is true of your tables.`,
        ]
      : [],
    ...suggestions.map((suggestion, index) => suggestionLines(suggestion, suggestions.slice(0, index))),
    blocked.length > 0
      ? [
          `${suggestions.length === 0 ? 'None of the usual settings would clear one. ' : ''}\`--format json\` has every finding that blocks.`,
        ]
      : [],
  ];
  return paragraphs(blocks);
}

function verdictOf(commits: readonly ReplayedCommit[], blocked: readonly ReplayedCommit[]): string {
  if (commits.length === 0)
    return 'No commit in that range changed a schema. `list` shows which files count as schemas.';
  const errors = blocked.filter((commit) => commit.errors.length > 0).length;
  const range = `from ${commits.at(-1)?.date} to ${commits[0]?.date}`;
  const count = `${formatCount(blocked.length)} of ${plural(commits.length, 'commit')} that changed a schema, ${range}, would have been blocked`;
  return `${count}${errors > 0 ? `, ${formatCount(errors)} of them because the check could not finish` : ''}.`;
}

function commitLines({ commit, date, subject, errors }: ReplayedCommit, topics: readonly EditGroup[]): string[] {
  const causes = [...errors.map((error) => `error: ${errorLine(error)}`), ...topics.map(causeLine)];
  const rest = causes.length > MAX_CAUSES ? [`and ${formatCount(causes.length - MAX_CAUSES)} more`] : [];
  return [
    `${date}  ${commit.slice(0, 7)}  ${shorten(subject, 100)}`,
    ...[...causes.slice(0, MAX_CAUSES), ...rest].map((line) => `    ${line}`),
  ];
}

function causeLine({ lead, tables }: EditGroup): string {
  const { what, edit } = describeChange(lead);
  const where = someOf(tables, 1);
  const change =
    lead.finding.column === '' && !lead.finding.inside
      ? `${where}: ${what.replace(/^is /, '')}`
      : `${where}: ${columnOf(lead.finding)} ${what}`;
  return `${lead.finding.rule}  ${change}${edit === undefined ? '' : ` (${edit})`}`;
}

/** A key that an earlier suggestion has is not repeated, so that all can be pasted at once. */
function suggestionLines({ declares, price, config, clears }: Suggestion, earlier: readonly Suggestion[]): string[] {
  const told = earlier.flatMap((each) => each.config.split('\n'));
  const isRival = (line: string): boolean =>
    [line, told.find((each) => each.startsWith('released:'))].every((each) => each?.startsWith('released:'));
  return [
    `# Clears ${plural(clears.length, 'commit')}: ${someOf(
      clears.map((id) => id.slice(0, 7)),
      MAX_CLEARED,
    )}.`,
    `# You would declare: ${declares}`,
    ...(price === undefined ? [] : [`# The price: ${price}`]),
    ...config
      .split('\n')
      .map((line) =>
        isRival(line)
          ? `# In place of the one above, ${line}`
          : told.includes(line) && !line.startsWith('#')
            ? `# As above, ${line}`
            : line,
      ),
  ];
}
