import { CONFIG_NAMES } from '../../documents/file-names.js';
import type { MappedSchema } from '../../mapping/mapped-schema.js';
import type { PolicySource } from '../../project/config/config.js';
import type { WaiverLayout } from '../../project/config/waiver-layout.js';
import { FIRST_WAIVERS } from '../../project/config/waiver-layout.js';
import { addressOf, mapProjectSchema } from '../../project/inventory/schema.js';
import { placeOfPair } from '../../project/pairing/pair.js';
import type { ReaderSearch } from '../../rules/reader.js';
import { uniqueBy } from '../../support/collections.js';
import { formatPlace, orUndefined } from '../../support/errors.js';
import type { Report, SchemaReport } from '../../verdict/report.js';
import { bumpFor, conclude, findingsOf, toReportError } from '../../verdict/report.js';
import type { Judgement } from './comparer.js';

/** A report, with what a renderer needs beyond plain data. */
export interface Outcome {
  readonly report: Report;
  readonly changesPolicy?: boolean;
  /** The config file that waivers belong in. */
  readonly configFile: string;
  readonly waiverLayout: WaiverLayout;
  /** Under `base`, a waiver does not count in the change that adds it. */
  readonly policyFrom?: PolicySource;
  /** Who may set the label, by the base's config. */
  readonly approvers?: readonly string[];
  mapped(address: string, side: 'before' | 'after'): MappedSchema | undefined;
}

/** For a report that did not come straight from a comparison. */
export function bareOutcome(report: Report): Outcome {
  return { report, configFile: CONFIG_NAMES[0], waiverLayout: FIRST_WAIVERS, mapped: () => undefined };
}

/** Gathers the report, once every stage has had its say on the findings. */
export function outcomeOf(judgement: Judgement, readers?: ReaderSearch): Outcome {
  const { judged, tables, setting, migrations, errors, notices, commentsDiffer } = judgement;
  const { base, head, config, configFile } = setting;
  const schemas = [...judged].map(
    ([pair, all]): SchemaReport =>
      Object.assign(placeOfPair(pair), {
        table: tables.nameOf(pair),
        previous: pair.previous,
        status: pair.status,
        findings: all.map(({ finding }) => finding),
      }),
  );
  const report = conclude({
    base: base.revision.id,
    head: head.revision.id,
    bump: bumpFor(findingsOf({ schemas }), commentsDiffer),
    failOn: config.policy.failOn,
    targets: config.policy.targets,
    schemas,
    migrations,
    readers,
    // One broken shared file fails every schema that reaches it.
    errors: uniqueBy(errors, (error) => `${formatPlace(error)} ${error.message}`).map(toReportError),
    notices,
  });
  // Mapping the few that are shown again is cheaper than keeping every schema's types.
  const mapAgain: Outcome['mapped'] = (address, which) => {
    const schema = [...judged.keys()].find((pair) => addressOf(placeOfPair(pair)) === address)?.[which];
    return schema && orUndefined(() => mapProjectSchema(schema));
  };
  return { report, configFile, waiverLayout: head.config.waiverLayout, mapped: mapAgain };
}
