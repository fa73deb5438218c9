import type { Change } from '../../diff/change.js';
import { sunsetAbove, takesAway } from '../../diff/deprecation.js';
import type { Watch } from '../../readers/watch.js';
import { ruleOf } from '../../rules/entries/index.js';
import type { Acceptance, Finding } from '../../rules/finding.js';
import type { FormerNames } from '../../rules/former-names.js';
import { formerNamesOf } from '../../rules/former-names.js';
import { NONE } from '../../support/collections.js';
import { declarationsOf } from './declarations.js';
import { describeWatch } from './watches.js';

/** A finding, with what later stages need of its change once the schema's types have been let go. */
export interface Judged {
  finding: Finding;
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

export function judgedOf(
  finding: Finding,
  change: Change,
  { isNamed, mayBeWaived }: { isNamed: boolean; mayBeWaived: boolean },
): Judged {
  const isRemoval = change.kind === 'field-removed' || (change.kind === 'field-renamed' && takesAway(change));
  const wantsReaders = finding.level !== 'safe' || ruleOf(change.kind).kind === 'deprecation';
  return {
    finding,
    declarations: finding.level === 'breaking' ? declarationsOf(change) : NONE,
    former: mayBeWaived ? formerNamesOf(change) : undefined,
    watch: isNamed && wantsReaders ? describeWatch(change) : undefined,
    isRemoval,
    sunset: takesAway(change) && finding.level !== 'safe' ? sunsetAbove(change) : undefined,
  };
}

/** The first ground on which a finding is accepted is the one that is told. */
export function accept(judged: Judged, accepted: Acceptance): void {
  if (!judged.finding.accepted) judged.finding = { ...judged.finding, accepted };
}
