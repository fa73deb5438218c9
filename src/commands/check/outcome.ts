import { CONFIG_NAMES } from '../../documents/file-names.js';
import type { MappedSchema } from '../../mapping/graph.js';
import type { PolicySource } from '../../project/config/config.js';
import type { WaiverLayout } from '../../project/config/waiver-layout.js';
import { FIRST_WAIVERS } from '../../project/config/waiver-layout.js';
import { addressOf, mapProjectSchema } from '../../project/inventory/schema.js';
import type { Pair } from '../../project/pairing/pairer.js';
import { placeOfPair } from '../../project/pairing/pairer.js';
import type { Fragments } from '../../project/tables/fragments.js';
import { groupBy, NONE, present, unique, uniqueBy } from '../../support/collections.js';
import { describeError, orUndefined } from '../../support/errors.js';
import { withVerdict } from '../../verdict/apply.js';
import type { EvidenceByFinding } from '../../verdict/evidence.js';
import type { Report, SchemaReport } from '../../verdict/report.js';
import { bumpFor, conclude, findingsOf, toReportError } from '../../verdict/report.js';
import type { Comparison } from './compare.js';

/** A report, with what a renderer needs beyond plain data. */
export interface Outcome {
  readonly report: Report;
  readonly changesPolicy?: boolean;
  /** The config file that waivers belong in. */
  readonly configFile: string;
  readonly waiverLayout: WaiverLayout;
  /** Under `base`, a waiver does not count in the change that adds it. */
  readonly policyFrom?: PolicySource;
  /** Why nothing can be accepted, with a label or otherwise, until the config file is merged. */
  readonly policyFlaw?: string | undefined;
  /** Who may set the label, by the base's config. */
  readonly approvers?: readonly string[];
  mapped(address: string, side: 'before' | 'after'): MappedSchema | undefined;
}

/** For a report that did not come straight from a comparison. */
export function bareOutcome(report: Report): Outcome {
  return { report, configFile: CONFIG_NAMES[0], waiverLayout: FIRST_WAIVERS, mapped: () => undefined };
}

/** Decides each finding by its evidence, and gathers the report. */
export function buildReport(comparison: Comparison, evidence: EvidenceByFinding, notices: readonly string[]): Report {
  const searches = present([...evidence.values()].map(({ queries }) => queries));
  const {
    sides: { base, head, config },
    tables,
    migrations,
    errors,
  } = comparison;
  const byPair = groupBy(evidence, ([{ pair }]) => pair);
  const told = comparison.pairs.filter((pair) => !pair.leavesKeyBehind || byPair.has(pair));
  const schemas = told.map(
    (pair): SchemaReport =>
      Object.assign(placeOfPair(pair), {
        table: tables.nameOf(pair),
        previous: pair.previous,
        status: pair.status,
        ...(comesOrGoesAsFragment(pair, comparison.fragments) && { isFragment: true as const }),
        findings: (byPair.get(pair) ?? NONE).map(([draft, known]) => withVerdict(draft, known)),
      }),
  );
  return conclude({
    base: base.revision.id,
    head: head.revision.id,
    bump: bumpFor(findingsOf({ schemas }), comparison.commentsDiffer),
    failOn: config.policy.failOn,
    targets: config.policy.targets,
    schemas,
    migrations,
    readers: searches[0] && {
      searched: searches[0].searched,
      notUnderstood: uniqueBy(
        searches.flatMap(({ unresolvedUses }) => unresolvedUses),
        ({ file }) => file,
      ),
    },
    // One broken shared file fails every schema that reaches it.
    errors: uniqueBy(errors, describeError).map(toReportError),
    notices: unique([...comparison.found.notices, ...notices, ...comparison.notices]),
  });
}

function comesOrGoesAsFragment(pair: Pair, fragments: Fragments): boolean {
  if (pair.status === 'removed') return fragments.wasFragment(pair);
  return pair.status === 'added' && fragments.isNewFragment(pair);
}

export function outcomeOf({ sides: { head, configFile }, pairs }: Comparison, report: Report): Outcome {
  // Mapping the few that are shown again is cheaper than keeping every schema's types.
  const mapped: Outcome['mapped'] = (address, which) => {
    const schema = pairs.find((pair) => addressOf(placeOfPair(pair)) === address)?.[which];
    return schema && orUndefined(() => mapProjectSchema(schema));
  };
  return { report, configFile, waiverLayout: head.config.waiverLayout, mapped };
}
