import { addressOf } from '../../project/inventory/schema.js';
import { edit } from '../../rules/entries/rule.js';
import type { Finding } from '../../rules/finding.js';
import { uniqueBy } from '../../support/collections.js';
import type { Report } from '../../verdict/report.js';
import { bumpFor, conclude, findingsOf } from '../../verdict/report.js';

/** Adds what the schema edits do under the base's mapping options, and a changed option would hide. */
export function withFindingsUnder(report: Report, underBase: Report): Report {
  const keyOf = ({ rule, column, inside }: Finding): string => JSON.stringify([rule, column, inside]);
  const hidden = new Map(underBase.schemas.map((schema) => [addressOf(schema), schema]));
  const known = new Set(report.schemas.map(addressOf));
  const unseen = underBase.schemas
    .filter((schema) => !known.has(addressOf(schema)))
    .map((schema) => ({ ...schema, findings: [] }));
  const schemas = [...report.schemas, ...unseen].map((schema) => {
    const told = new Set(schema.findings.map((finding) => `${finding.level} ${keyOf(finding)}`));
    const isTold = (finding: Finding): boolean =>
      [finding.level, 'breaking'].some((level) => told.has(`${level} ${keyOf(finding)}`));
    const others =
      hidden.get(addressOf(schema))?.findings.filter((finding) => finding.level !== 'safe' && !isTold(finding)) ?? [];
    return { ...schema, findings: [...schema.findings, ...others.map(underBaseOptions)] };
  });
  const bump = bumpFor(findingsOf({ schemas }), report.bump !== 'none');
  return conclude({
    ...report,
    schemas,
    bump,
    errors: uniqueBy([...report.errors, ...underBase.errors], (error) => JSON.stringify(error)),
  });
}

function underBaseOptions(finding: Finding): Finding {
  const advice = [edit('Merge the new mapping option in a change of its own first, so that it is reviewed as one.')];
  return { ...finding, message: `With the base's mapping options: ${finding.message}`, advice };
}
