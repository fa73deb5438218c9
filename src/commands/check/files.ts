import { CONFIG_NAMES } from '../../documents/file-names.js';
import { refuseNewConflict } from '../../documents/node.js';
import { findViolations } from '../../documents/validate.js';
import { expand } from '../../mapping/expand.js';
import { ARRAY } from '../../mapping/facts/kinds.js';
import type { Mapped, MappedSchema } from '../../mapping/graph.js';
import type { SparkType } from '../../mapping/spark/types.js';
import type { Config } from '../../project/config/config.js';
import type { Schema } from '../../project/inventory/schema.js';
import { mapProjectSchema } from '../../project/inventory/schema.js';
import { type NamedFile, openFile, pairNamed } from '../../project/pairing/named.js';
import { Snapshots } from '../../project/tables/snapshots.js';
import { readTableNames } from '../../project/tables/table-names.js';
import { Tables } from '../../project/tables/tables.js';
import { unique } from '../../support/collections.js';
import { formatPlace } from '../../support/errors.js';
import { code } from '../../support/wording.js';
import { gatherEvidence, withHarmlessFragments } from '../../verdict/evidence.js';
import { withQueries } from '../../verdict/harm.js';
import { Waivers } from '../../verdict/waivers.js';
import { comparePairs } from './compare.js';
import type { Outcome } from './outcome.js';
import { buildReport, outcomeOf } from './outcome.js';

export function compareFiles(old: NamedFile, next: NamedFile, config: Config, today?: string): Outcome {
  const [before, after] = [openFile(old, config), openFile(next, config)];
  const sides = {
    base: before.side,
    head: after.side,
    config,
    configFile: config.file ?? CONFIG_NAMES[0],
    policyFrom: 'head',
  } as const;
  const found = pairNamed(old, next, before, after);
  const tables = new Tables(found, readTableNames(sides), new Snapshots([after.side]), new Snapshots([]));
  const comparison = comparePairs(sides, found, tables, { day: today });
  const waivers = new Waivers(sides, today);
  const local = gatherEvidence(withQueries(comparison.drafts, new Map(), config.policy), {
    policy: config.policy,
    waivers,
    day: today,
  });
  const evidence = withHarmlessFragments(local, comparison.fragments);
  return outcomeOf(comparison, buildReport(comparison, evidence, waivers.expiryNotices()));
}

export interface WholeType {
  readonly type: SparkType;
  readonly schema: MappedSchema;
  /** What whoever uses the type should know, each with its place. */
  readonly warnings: readonly string[];
}

/** Every column of a schema. With no base to answer for them, all its flaws are errors. */
export function mapWholeSchema(found: Schema): WholeType {
  const { store, mapper } = found.side;
  const schema = mapProjectSchema(found);
  refuseNewConflict(schema.node.document);
  const types = new Set<Mapped>();
  const type = expand(schema, (each) => types.add(each));
  for (const file of mapper.resolver.referencedFiles) refuseNewConflict(store.open(file));
  return { type, schema, warnings: warningsOf(schema, types) };
}

function warningsOf({ node, gaps }: MappedSchema, types: ReadonlySet<Mapped>): string[] {
  const tuples = [...types].flatMap((type) =>
    type.kind === 'struct' && type.kinds === ARRAY ? (type.origin.at(-1) ?? []) : [],
  );
  return unique([
    ...findViolations(node).map(
      ({ node: place, problem }) => `${formatPlace(place)}: ${code(place.pointer || '/')} ${problem}`,
    ),
    ...gaps().map(
      ({ node: ref }) =>
        `${formatPlace(ref)}: ${code(String(ref.value))} does not resolve, so the columns behind it are missing`,
    ),
    ...tuples.map(
      (keyword) =>
        `${formatPlace(keyword)}: Spark reads this tuple as NULL, because it maps to a struct. With \`tuples: array\` in the config file it is an array`,
    ),
  ]);
}
