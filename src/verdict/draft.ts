import type { Change } from '../diff/change.js';
import { sunsetAbove, takesAway } from '../diff/deprecation.js';
import type { Policy } from '../project/config/config.js';
import type { Pair } from '../project/pairing/pair.js';
import type { Watch } from '../readers/watch.js';
import { describeWatch } from '../readers/watches.js';
import { ruleOf } from '../rules/entries/index.js';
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
  /** It takes a field away, and moves its values nowhere. */
  readonly isRemoval: boolean;
  /** For a removal: the day from which the base allows it. */
  readonly sunset: string | undefined;
}

export function draftFinding(
  pair: Pair,
  finding: Finding,
  change: Change,
  hasNamedTable: boolean,
  { accept }: Policy,
): DraftFinding {
  const wantsReaders = finding.level !== 'safe' || ruleOf(change.kind).kind === 'deprecation';
  return {
    pair,
    finding,
    declarations: finding.level === 'breaking' ? declarationsOf(change) : NONE,
    former: accept.length > 0 ? formerNamesOf(change) : undefined,
    watch: hasNamedTable && wantsReaders ? describeWatch(change) : undefined,
    isRemoval: change.kind === 'field-removed' || (change.kind === 'field-renamed' && takesAway(change)),
    sunset: takesAway(change) && finding.level !== 'safe' ? sunsetAbove(change) : undefined,
  };
}
