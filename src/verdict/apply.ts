import { NO_QUERIES } from '../readers/evidence.js';
import { edit } from '../rules/entries/rule.js';
import type { Acceptance, Finding } from '../rules/finding.js';
import { NONE } from '../support/collections.js';
import { code } from '../support/wording.js';
import type { Decision, Evidence } from './decide.js';
import { decide } from './decide.js';
import type { DraftFinding } from './draft.js';
import type { Report } from './report.js';
import { conclude, isGating } from './report.js';

/** The finding as the report has it, with its readers and its verdict. */
export function withVerdict({ finding, pair, removesFragment }: DraftFinding, evidence: Evidence): Finding {
  const decision = decide(finding, evidence);
  // A correction leaves the table as it is, so what would happen to queries on the old type is beside the point.
  const isCorrection = decision.status === 'accepted' && decision.acceptance.by === 'table';
  const { readers, unresolvedUses = NONE } = (isCorrection ? undefined : evidence.queries) ?? {};
  const told = decision.status === 'softened' ? softened(finding, removesFragment ? undefined : pair.file) : finding;
  return withDecision(
    readers ? { ...told, readers, ...(unresolvedUses.length > 0 && { unresolvedUses }) } : told,
    decision,
  );
}

function withDecision(finding: Finding, decision: Decision): Finding {
  if (decision.status !== 'accepted')
    return decision.stopped.length > 0 ? { ...finding, stopped: decision.stopped } : finding;
  const { stopped: _stopped, ...rest } = finding;
  return { ...rest, accepted: decision.acceptance };
}

/** `file` is that of a fragment that is still there, and could be given a table. */
function softened(finding: Finding, file: string | undefined): Finding {
  const levels = Object.entries(finding.targets).map(([target, level]) => [
    target,
    level === 'breaking' ? 'warning' : level,
  ]);
  const warning = { ...finding, level: 'warning', targets: Object.fromEntries(levels) } as const;
  if (file === undefined) return warning;
  const entry = code(`tables: {${JSON.stringify(file)}: db.table}`);
  return {
    ...warning,
    message: `This file is a fragment, and the schemas that use it take no harm. If it has a table of its own: ${finding.message}`,
    advice: [edit(`If this file has a table, name it in the config file, as in ${entry}. The change then breaks it.`)],
  };
}

/** The report with those of its gating findings accepted that a label covers. */
export function withLabel(report: Report, fingerprints: ReadonlySet<string>, byPerson: Acceptance): Report {
  const decided = (finding: Finding): Finding =>
    fingerprints.has(finding.fingerprint) && isGating(finding, report.failOn)
      ? withDecision(finding, decide(finding, { byPerson }))
      : finding;
  return conclude({
    ...report,
    schemas: report.schemas.map((schema) => ({ ...schema, findings: schema.findings.map(decided) })),
  });
}

/**
 * A changelog spans many commits, and tells each finding as it was decided at the one that brought it. `then` is the
 * finding as that commit had it. A sunset or `released` still gives way to a query that fails at the release.
 */
export function withPastVerdict(finding: Finding, then: Finding): Finding {
  const past = then.accepted ?? undefined;
  const isDated = (acceptance: Acceptance | null | undefined): boolean =>
    acceptance?.by === 'sunset' || acceptance?.by === 'unreleased';
  if (finding.accepted && !isDated(finding.accepted)) return finding;
  const readers = finding.readers ?? NONE;
  const queries = { ...NO_QUERIES, readers };
  const evidence: Evidence = past && isDated(past) ? { [past.by]: past, queries } : { byPerson: past };
  return withDecision({ ...finding, accepted: null }, decide(finding, evidence));
}
