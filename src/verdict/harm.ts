import type { Policy } from '../project/config/config.js';
import type { QueryEvidence } from '../readers/evidence.js';
import type { Watch } from '../readers/watch.js';
import { ruleOf } from '../rules/entries/index.js';
import { edit } from '../rules/entries/rule.js';
import type { Finding, Reader } from '../rules/finding.js';
import { isHarmed } from '../rules/finding.js';
import type { Place } from '../support/errors.js';
import { code, plural } from '../support/wording.js';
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
    const { watch, finding, needsReader, leavesColumn } = draft;
    const evidence = watch && found.get(watch);
    const isConcerned = watch?.wantsOnlyHarm ? Boolean(evidence?.harmed.length) : Boolean(evidence?.readers.length);
    if (!isConcerned && needsReader) return [];
    if (draft.pair.leavesKeyBehind && !mayBeRead(evidence)) return [];
    if (!evidence || (!isConcerned && watch?.wantsOnlyHarm)) return draft;
    const outcome = leavesColumn ? 'gets-null' : finding.rule === 'schema-removed' ? 'gets-no-rows' : undefined;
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

function mayBeRead(evidence: QueryEvidence | undefined): boolean {
  return evidence !== undefined && evidence.readers.length + evidence.unresolvedUses.length > 0;
}

const MENDED = edit('Each known query names the new value too. See that it does so wherever it names the old one.');

/** Whether one value is renamed, and every query that names it is resolved and has both. */
function isMended({ finding, watch }: DraftFinding, { readers }: QueryEvidence): boolean {
  const isRenamed = watch?.values?.leaving.length === 1 && watch.values.arriving.length === 1;
  const hasFollowed = (reader: Reader): boolean => reader.effect === 'reads' && !isHarmed(reader);
  return (
    isRenamed &&
    finding.rule === 'value-removed' &&
    finding.level !== 'breaking' &&
    readers.length > 0 &&
    readers.every(hasFollowed)
  );
}

/** A change that is a break only if it harms a query passes unseen when the queries cannot be had, so the report says that. */
export function unsearchedNotices(drafts: readonly DraftFinding[], found: ReadonlyMap<Watch, QueryEvidence>): string[] {
  const quiet = drafts.find(
    ({ watch, needsReader }) => watch && found.has(watch) && (needsReader || watch.wantsOnlyHarm),
  );
  const [first, ...others] = (quiet?.watch && found.get(quiet.watch)?.unsearched) || [];
  if (!first) return [];
  const more = others.length > 0 ? `, and ${plural(others.length, 'more place')}` : '';
  return [
    `Not all queries could be searched, so harm to them is not seen: ${code(first.file)} (${first.reason})${more}.`,
  ];
}

function raised(finding: Finding, harmed: readonly Place[]): Finding {
  const places = placesOf(harmed);
  const isOfValues = ruleOf(finding.rule).kind === 'value';
  const step = edit(`Change ${places} to work both before and after this edit, and merge that first or with it.`);
  const others =
    finding.rule === 'field-added'
      ? [edit('If the other table of that query gets the field too, save its snapshot again.')]
      : [];
  return {
    ...finding,
    level: 'breaking',
    targets: Object.fromEntries(Object.keys(finding.targets).map((target) => [target, 'breaking'])),
    message: `${finding.message} It is a break, because ${finding.rule === 'value-removed' ? `the new rows are missed by ${places}` : `it makes ${places} fail`}.`,
    advice: isOfValues ? finding.advice : [step, ...others, ...finding.advice],
  };
}
