import type { Change } from '../diff/change.js';
import { sunsetAbove, takesAway } from '../diff/deprecation.js';
import type { Policy } from '../project/config/config.js';
import type { Pair } from '../project/pairing/pairer.js';
import type { Watch } from '../readers/watch.js';
import { describeWatch } from '../readers/watch.js';
import { ruleOf } from '../rules/entries/index.js';
import type { Acceptance, Finding, Reader } from '../rules/finding.js';
import type { FormerNames } from '../rules/former-names.js';
import { formerNamesOf } from '../rules/former-names.js';
import { NONE } from '../support/collections.js';
import { declarationsOf, softened } from './fragments.js';

/** What is known of one finding beside the finding itself. */
export interface Evidence {
  readonly waiver: Acceptance | null;
  readonly newMajor: string | undefined;
  readonly isHarmlessInFragment: boolean;
  readonly readers: readonly Reader[] | undefined;
  readonly unread: string | undefined;
  readonly dueSunset: string | undefined;
  readonly unreleasedIn: string | undefined;
}

export function decide({ pair, finding: draft }: DraftFinding, evidence: Evidence): Finding {
  const { readers, newMajor, unread, dueSunset, unreleasedIn } = evidence;
  const finding = {
    ...(evidence.isHarmlessInFragment ? softened(draft, pair.file) : draft),
    ...(readers && { readers }),
  };
  const fails = readers?.some(({ effect }) => effect === 'fails');
  const ways: (Acceptance | null | undefined | false)[] = [
    evidence.waiver,
    newMajor !== undefined && finding.level === 'breaking' && { by: 'major-version', reason: newMajor },
    unread !== undefined && { by: 'unread', reason: unread },
    dueSunset !== undefined && !fails && { by: 'sunset', reason: `its sunset was on ${dueSunset}` },
    unreleasedIn !== undefined && { by: 'unreleased', reason: `it breaks nothing that ${unreleasedIn} has` },
  ];
  return { ...finding, accepted: ways.find(Boolean) || null };
}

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
