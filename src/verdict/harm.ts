import type { Policy } from '../project/config/config.js';
import type { QueryEvidence } from '../readers/evidence.js';
import type { Watch } from '../readers/watch.js';
import { ruleOf } from '../rules/entries/index.js';
import { edit } from '../rules/entries/rule.js';
import type { Finding, Reader } from '../rules/finding.js';
import type { Place } from '../support/errors.js';
import { keepsColumns, tableTargetsAmong } from '../targets/index.js';
import { placesOf } from './decide.js';
import type { DraftFinding } from './draft.js';

/**
 * Lets the queries have their say on each finding. One that harms a known query is a break whatever its rule's level,
 * unless `rules` sets that level. One that no type shows is dropped when no query is concerned.
 */
export function withQueries(
  drafts: readonly DraftFinding[],
  found: ReadonlyMap<Watch, QueryEvidence>,
  { rules, targets }: Policy,
): DraftFinding[] {
  const keepsColumn = keepsColumns(tableTargetsAmong(targets));
  return drafts.flatMap((draft) => {
    const { watch, finding, needsReader, isRemoval } = draft;
    const evidence = watch && found.get(watch);
    const isConcerned = watch?.wantsOnlyHarm ? Boolean(evidence?.harmed.length) : Boolean(evidence?.readers.length);
    if (!isConcerned && needsReader) return [];
    if (!evidence || (!isConcerned && watch?.wantsOnlyHarm)) return draft;
    const outcome = isRemoval ? 'gets-null' : finding.rule === 'schema-removed' ? 'gets-no-rows' : undefined;
    const readers = evidence.readers.map(
      (reader): Reader => (keepsColumn && outcome && reader.effect === 'fails' ? { ...reader, outcome } : reader),
    );
    const isRaised = finding.level !== 'breaking' && evidence.harmed.length > 0 && rules[finding.rule] === undefined;
    const told = isRaised ? raised(finding, evidence.harmed) : finding;
    return {
      ...draft,
      queries: { ...evidence, readers },
      finding: isMended(draft, evidence) ? { ...told, advice: [MENDED] } : told,
    };
  });
}

const MENDED = edit('Nothing is left to do for the known queries, as each names a new value too.');

/** Whether a value is renamed, and every query that names it is resolved and has followed. */
function isMended({ finding, watch }: DraftFinding, { readers, harmed }: QueryEvidence): boolean {
  const isRenamed =
    finding.rule === 'value-removed' && finding.level !== 'breaking' && Boolean(watch?.values?.arriving.length);
  return isRenamed && harmed.length === 0 && readers.length > 0 && readers.every(({ effect }) => effect === 'reads');
}

function raised(finding: Finding, harmed: readonly Place[]): Finding {
  const places = placesOf(harmed);
  const isOfValues = ruleOf(finding.rule).kind === 'value';
  const step = edit(`Change ${places} to work both before and after this edit, and merge that first or with it.`);
  return {
    ...finding,
    level: 'breaking',
    targets: Object.fromEntries(Object.keys(finding.targets).map((target) => [target, 'breaking'])),
    message: `${finding.message} It is a break, because ${finding.rule === 'value-removed' ? `the new rows are missed by ${places}` : `it makes ${places} fail`}.`,
    advice: isOfValues ? finding.advice : [step, ...finding.advice],
  };
}
