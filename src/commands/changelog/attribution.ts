import { isConfigFile } from '../../documents/file-names.js';
import { ruleOf } from '../../rules/entries/index.js';
import type { Finding } from '../../rules/finding.js';
import { append, unique } from '../../support/collections.js';
import { withPastVerdict } from '../../verdict/apply.js';
import type { Report } from '../../verdict/report.js';
import { entriesOf, type ReportedFinding } from '../../verdict/report.js';
import type { Commit } from '../history.js';

interface FindingOrigin {
  readonly commit: Commit | undefined;
  /** The finding as it was at that commit, where a waiver that has since been deleted still covered it. */
  readonly then: Finding | undefined;
}

/** Finds the commit that brought each finding. `reportAt` compares the start of the range with a commit in it. */
export async function attribute(
  report: Report,
  commits: readonly Commit[],
  reportAt: (commit: string) => Promise<Report | undefined>,
): Promise<Map<Finding, FindingOrigin>> {
  const touching = new Map<string, Commit[]>();
  for (const commit of commits) for (const file of commit.files) append(touching, file, commit);
  const order = new Map(commits.map((commit, index) => [commit, index]));
  const waiversChanged = [...touching.keys()].some(isConfigFile);
  const origins = new Map<Finding, FindingOrigin>();
  const undecided = new Map<Commit, ReportedFinding[]>();
  for (const entry of entriesOf(report)) {
    const { schema, finding } = entry;
    const suspects = unique([schema.file, finding.cause.file].flatMap((file) => touching.get(file) ?? []));
    suspects.sort((first, second) => Number(order.get(first)) - Number(order.get(second)));
    origins.set(finding, { commit: suspects.at(-1), then: undefined });
    const mayHaveLostWaiver = waiversChanged && finding.level === 'breaking' && !finding.accepted;
    if (suspects.length > 1 || mayHaveLostWaiver) for (const commit of suspects) append(undecided, commit, entry);
  }
  // Going back from the newest commit, a finding belongs to the last one at which it still stands.
  const settled = new Set<Finding>();
  for (const commit of commits.toReversed()) {
    const entries = undecided.get(commit)?.filter(({ finding }) => !settled.has(finding)) ?? [];
    const earlier = entries.length > 0 ? await reportAt(commit.id) : undefined;
    if (!earlier) continue;
    const stillThere = new Map(entriesOf(earlier).map((entry) => [identity(entry), entry.finding]));
    for (const entry of entries) {
      const then = stillThere.get(identity(entry));
      if (then) origins.set(entry.finding, { commit, then });
      else settled.add(entry.finding);
    }
  }
  return origins;
}

/** Unlike a fingerprint, it survives a later move of the file, and later edits inside an added column. */
function identity({ schema, finding }: ReportedFinding): string {
  const file = schema.status === 'renamed' ? schema.previous : schema.file;
  return JSON.stringify([
    file,
    schema.name,
    finding.rule,
    finding.column,
    finding.inside,
    finding.rule === 'schema-added' ? null : finding.labels,
  ]);
}

/**
 * A finding with the verdict of the commit that brought it. `ownReport` checks that commit alone, by its date, as sunsets
 * and `released` need. Undefined for a sunset that gave enough notice then.
 */
export async function asOfItsCommit(
  { schema, finding }: ReportedFinding,
  then: Finding | undefined,
  ownReport: () => Promise<Report | undefined>,
  usesReleased: boolean,
): Promise<Finding | undefined> {
  const isUndated = finding.level === 'safe' || (finding.accepted && finding.accepted.by !== 'sunset');
  const goesByDate = !isUndated && (usesReleased || ruleOf(finding.rule).kind === 'removal');
  const report = finding.rule === 'sunset-too-soon' || goesByDate ? await ownReport() : undefined;
  const own = report?.schemas
    .filter(({ file, name }) => file === schema.file && name === schema.name)
    .flatMap(({ findings }) => findings)
    .find(({ rule, column }) => rule === finding.rule && column === finding.column);
  if (finding.rule === 'sunset-too-soon' && report && !own) return undefined;
  // Over the whole range, a sunset may look due that was not when it was used.
  const past = (goesByDate ? own : undefined) ?? (then?.accepted && then.accepted.by !== 'sunset' ? then : undefined);
  return past ? withPastVerdict(finding, past) : finding;
}
