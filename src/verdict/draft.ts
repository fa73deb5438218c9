import type { Change } from '../diff/change.js';
import { sparkTypeOf } from '../diff/column-types.js';
import { sunsetAbove, takesAway } from '../diff/deprecation.js';
import type { SparkType } from '../mapping/spark/types.js';
import type { Policy } from '../project/config/config.js';
import type { Pair } from '../project/pairing/pairer.js';
import type { Tables } from '../project/tables/tables.js';
import type { QueryEvidence } from '../readers/evidence.js';
import type { Watch } from '../readers/watch.js';
import { describeWatch } from '../readers/watch.js';
import { isRetyping, ruleOf } from '../rules/entries/index.js';
import type { Finding } from '../rules/finding.js';
import type { FormerNames } from '../rules/former-names.js';
import { formerNamesOf } from '../rules/former-names.js';
import { NONE } from '../support/collections.js';
import { declarationsOf } from './fragments.js';

/** A finding that has no verdict yet. The types of its schema are freed by then, so it keeps what the verdict needs of them. */
export interface DraftFinding {
  readonly pair: Pair;
  readonly finding: Finding;
  /** For a break: the schemas that declare its column. */
  readonly declarations: readonly string[];
  /** Undefined when no waiver could apply. */
  readonly former: FormerNames | undefined;
  /** For a finding whose readers are wanted. */
  readonly watch: Watch | undefined;
  /** No type shows it, so it is a finding only if a query is concerned. */
  readonly needsReader: boolean;
  /** What the search found, once it has run. */
  readonly queries?: QueryEvidence | undefined;
  /** It takes a field away, and moves its values nowhere. */
  readonly isRemoval: boolean;
  /** No migration takes the old column away, so a table that keeps columns has it as NULL. */
  readonly leavesColumn: boolean;
  /** For a removal: the day from which the base allows it. */
  readonly sunset: string | undefined;
  /** For a retyping in a named table. */
  readonly retyped: RetypedColumn | undefined;
  /** It comes from another schema of the table, or from its snapshot, and not from the schema's old version. */
  readonly isClash: boolean;
  /** It removes a file that others referred to. */
  readonly removesFragment: boolean;
}

export interface RetypedColumn {
  readonly path: readonly string[];
  readonly before: SparkType;
  readonly after: SparkType;
}

export function draftFinding(
  pair: Pair,
  finding: Finding,
  { change, isClash }: { change: Change; isClash: boolean },
  tables: Tables,
  { accept, rules }: Policy,
): DraftFinding {
  // What a new major version lacks is still in the old version's table, and the new table has no queries yet.
  const hasNamedTable = tables.isNamed(pair) && (!pair.isNewMajor || isClash);
  const { kind } = ruleOf(change.kind);
  const needsReader = (kind === 'value' || 'isOnlyDeclared' in change) && rules[change.kind] === undefined;
  const wantsOnlyHarm =
    (finding.level === 'safe' && kind !== 'deprecation') || change.kind === 'value-added' || 'isOnlyDeclared' in change;
  const watch = hasNamedTable ? describeWatch(change, wantsOnlyHarm) : undefined;
  return {
    pair,
    finding,
    declarations: finding.level === 'breaking' ? declarationsOf(change) : NONE,
    former: accept.length > 0 ? formerNamesOf(change) : undefined,
    watch: wantsOnlyHarm && watch?.change === 'other' ? undefined : watch,
    needsReader,
    isRemoval: change.kind === 'field-removed' || (change.kind === 'field-renamed' && takesAway(change)),
    leavesColumn: change.kind === 'field-removed' || (change.kind === 'field-renamed' && change.isGuess),
    sunset: takesAway(change) && finding.level !== 'safe' ? sunsetAbove(change) : undefined,
    retyped: hasNamedTable && finding.level !== 'safe' && isRetyping(change.kind) ? retypedColumnOf(change) : undefined,
    isClash,
    removesFragment: change.kind === 'schema-removed' && change.wasFragment,
  };
}

function retypedColumnOf(change: Change): RetypedColumn | undefined {
  const [before, after] = [sparkTypeOf(change, 'before'), sparkTypeOf(change, 'after')];
  return before && after && { path: change.path.slice(1).map(({ name }) => name), before, after };
}
