import type { Acceptance, Finding } from '../rules/finding.js';
import type { Reader } from '../rules/query-reader.js';
import type { DraftFinding } from './draft.js';
import { softened } from './fragments.js';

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
