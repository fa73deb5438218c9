import type { Change } from '../changes/change.js';
import type { Waiver } from '../config/config.js';
import { lastingNameOf, type Part } from '../containers/container.js';
import { type Acceptance, causeKey, type Finding } from '../findings/finding.js';
import { formerNamesOf } from '../findings/former-names.js';
import type { Pair } from '../pairing/pair.js';
import { placeOf } from '../report/report.js';
import { code } from '../wording.js';
import { type Address, schemaMatcher } from './schema-names.js';

/** Applies `accept`. */
export class Waivers {
  private readonly entries: readonly (Waiver & { readonly covers: (schema: Pair) => boolean })[];
  private readonly expired = new Set<Waiver>();

  constructor(
    waivers: readonly Waiver[],
    /** Those of the base. */
    standing: readonly Waiver[],
    folder: string,
    /** YYYY-MM-DD. Without it, no waiver has expired. */
    private readonly today: string | undefined,
  ) {
    const wereNamed = new Set(standing.map(({ file }) => file));
    this.entries = waivers.map((waiver) => {
      const matches = schemaMatcher(waiver.file, folder);
      const isNarrow = waiver.rule !== undefined || waiver.cause !== undefined;
      const placesMeant = (schema: Pair): Address[] =>
        wereNamed.has(waiver.file) ? placesForStandingWaiver(schema, isNarrow) : [placeOf(schema)];
      return { ...waiver, covers: (schema) => placesMeant(schema).some(matches) };
    });
    for (const waiver of this.entries) if (this.hasExpired(waiver)) this.expired.add(waiver);
  }

  acceptanceOf(schema: Pair, { rule, column, level, cause }: Finding, change: Change): Acceptance | null {
    if (level === 'safe' || this.entries.length === 0) return null;
    const former = formerNamesOf(change);
    const waiver = this.entries.find(
      (entry) =>
        [rule, ...former.rules].includes(entry.rule ?? rule) &&
        [column, ...former.columns].includes(entry.column ?? column) &&
        [causeKey(cause), ...former.causes].includes(entry.cause ?? causeKey(cause)) &&
        entry.covers(schema) &&
        !this.expired.has(entry),
    );
    return waiver ? { by: 'config', reason: waiver.reason } : null;
  }

  expiryNotices(): string[] {
    return [...this.expired].map(({ file, column, rule, until }) => {
      const scope = [column ? `, column ${code(column)}` : '', rule ? `, rule ${code(rule)}` : ''].join('');
      return `The waiver for ${code(file)}${scope} expired on ${until} and accepts nothing.`;
    });
  }

  private hasExpired({ until }: Waiver): boolean {
    return until !== undefined && this.today !== undefined && until < this.today;
  }
}

/** A waiver that names a position in a list must not pass to the schema that a change moves there. */
function placesForStandingWaiver(pair: Pair, isNarrow: boolean): Address[] {
  const [place, old, next] = [placeOf(pair), pair.before?.part, pair.after?.part];
  if (!old?.pointer || !next || withoutPositions(old) !== withoutPositions(next)) return [place];
  if (lastingNameOf(next) !== undefined) return [{ ...place, pointer: old.pointer }];
  // The waiver that a report offers for a schema with no name has its new position, and may be merged first.
  return [{ ...place, pointer: old.pointer, name: old.name }, ...(isNarrow ? [place] : [])];
}

function withoutPositions({ pointer }: Part): string {
  return pointer.replace(/\/\d+(?=\/|$)/g, '/*');
}
