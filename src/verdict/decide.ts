import type { QueryEvidence } from '../readers/evidence.js';
import type { Acceptance, Finding, StoppedWay } from '../rules/finding.js';
import { isHarmed } from '../rules/finding.js';
import { NONE, unique } from '../support/collections.js';
import type { Place } from '../support/errors.js';
import { formatPlace } from '../support/errors.js';
import { code, plural, someOf } from '../support/wording.js';

/** What was looked up for an automatic way: why it holds, or else what it lacks. */
export type Proof = { readonly reason: string } | { readonly lacks: string };

/** All that is known of one finding beside the finding itself. A way that has nothing to do with it has no key. */
export interface Evidence {
  /** A label or a waiver. */
  readonly byPerson?: Acceptance | undefined;
  /** Why the policy that should decide could not be read. */
  readonly policyFlaw?: string | undefined;
  /** The base's snapshot has the column's new type. */
  readonly correction?: Proof | undefined;
  readonly newMajor?: Proof | undefined;
  readonly sunset?: Proof | undefined;
  readonly unreleased?: Proof | undefined;
  /** It removes a field, and `accept-unread` is set. */
  readonly acceptsUnread?: boolean | undefined;
  /** It is in a fragment, and no schema that uses that takes harm. */
  readonly isInFragment?: boolean | undefined;
  /** Absent where the table has no name, so that no query can be known. */
  readonly queries?: QueryEvidence | undefined;
}

export type Decision = { readonly stopped: readonly StoppedWay[] } & (
  | { readonly status: 'open' | 'softened' }
  | { readonly status: 'accepted'; readonly acceptance: Acceptance }
);

/** A way from a break to green that needs no person. */
interface AutomaticWay {
  readonly by: StoppedWay['by'];
  /** Only a table that changes has queries to break. A new table and a correction leave every table as it is. */
  readonly changesTable: boolean;
  prove(evidence: Evidence): Proof | undefined;
}

const AUTOMATIC_WAYS: readonly AutomaticWay[] = [
  { by: 'table', changesTable: false, prove: ({ correction }) => correction },
  { by: 'major-version', changesTable: false, prove: ({ newMajor }) => newMajor },
  {
    by: 'unread',
    changesTable: true,
    prove: ({ acceptsUnread, queries }) => (acceptsUnread && queries ? proveUnread(queries) : undefined),
  },
  { by: 'sunset', changesTable: true, prove: ({ sunset }) => sunset },
  { by: 'unreleased', changesTable: true, prove: ({ unreleased }) => unreleased },
  {
    by: 'fragment',
    changesTable: true,
    prove: ({ isInFragment }) => (isInFragment ? { reason: 'its users take no harm' } : undefined),
  },
];

/** The one place where a finding is accepted or softened. The first way that holds is the one that is told. */
export function decide({ level }: Pick<Finding, 'level'>, evidence: Evidence): Decision {
  if (level === 'safe') return { status: 'open', stopped: NONE };
  if (evidence.byPerson) return { status: 'accepted', acceptance: evidence.byPerson, stopped: NONE };
  const stopped: StoppedWay[] = [];
  for (const { by, changesTable, prove } of AUTOMATIC_WAYS) {
    const proof = prove(evidence);
    if (!proof) continue;
    const obstacle = evidence.policyFlaw ?? (changesTable ? harmIn(evidence.queries) : undefined);
    if ('lacks' in proof) stopped.push({ by, reason: proof.lacks });
    else if (obstacle !== undefined) stopped.push({ by, reason: obstacle });
    else if (by === 'fragment') return { status: 'softened', stopped: NONE };
    else return { status: 'accepted', acceptance: { by, reason: proof.reason }, stopped: NONE };
  }
  return { status: 'open', stopped };
}

/** Why the change may break a query. */
function harmIn(queries: QueryEvidence | undefined): string | undefined {
  if (!queries) return undefined;
  const broken = queries.readers.filter(isHarmed);
  if (broken.length > 0) return `the change breaks ${placesOf(broken)}`;
  if (queries.suspects.length > 0)
    return `the column is named in ${placesOf(queries.suspects)}, which may use the table`;
  const [gap] = queries.unsearched;
  return gap && `not all queries could be searched (${placesOf([gap])}: ${gap.reason})`;
}

/** A column that is plainly read never came near to being accepted, so that is not told as a way that was stopped. */
function proveUnread({ readers, unresolvedUses, isTableRead, searched }: QueryEvidence): Proof | undefined {
  if (readers.some(({ effect }) => effect !== 'mentions')) return undefined;
  if (readers.length > 0) return { lacks: `the column is named in ${placesOf(readers)}` };
  const [use] = unresolvedUses;
  if (use) return { lacks: `the table may be used in ${placesOf(unresolvedUses)} (${use.reason})` };
  if (!isTableRead) return { lacks: 'no query reads the table at the base, so its readers may be elsewhere' };
  return { reason: `no reader in the ${plural(searched, 'file')} searched` };
}

export function placesOf(places: readonly Place[]): string {
  return someOf(unique(places.map(formatPlace)).map(code), 3);
}
