import { folderOf } from '../documents/revisions/paths.js';
import { WordIndex } from '../project/config/globs.js';
import type { Waiver } from '../project/config/keys.js';
import { lastingNameOf } from '../project/containers/container.js';
import type { Address, Schema } from '../project/inventory/schema.js';
import { placeOf } from '../project/inventory/schema.js';
import type { Pair } from '../project/pairing/pairer.js';
import { placeOfPair } from '../project/pairing/pairer.js';
import type { BothSides } from '../project/sides/sides.js';
import { SchemaPattern, wordsOf } from '../project/tables/schema-pattern.js';
import { type Acceptance, causeKey, type Finding } from '../rules/finding.js';
import type { FormerNames } from '../rules/former-names.js';
import { groupBy, present } from '../support/collections.js';
import { code, plural } from '../support/wording.js';

interface IndexedWaiver extends Waiver {
  readonly pattern: SchemaPattern;
  /** The base had a waiver for the same file. */
  readonly wasAtBase: boolean;
}

/** Finds the entry of `accept` that covers a finding. */
export class Waivers {
  private readonly index: WordIndex<IndexedWaiver>;
  private readonly expired: readonly Waiver[];

  constructor(
    { config, base, configFile }: BothSides,
    /** YYYY-MM-DD. Without it, no waiver has expired. */
    private readonly today: string | undefined,
  ) {
    const [waivers, folder] = [config.policy.accept, folderOf(configFile)];
    const wereNamed = new Set(base.config.policy.accept.map(({ file }) => file));
    const entries = waivers
      .filter((waiver) => !this.hasExpired(waiver))
      .map((waiver) => ({
        ...waiver,
        pattern: new SchemaPattern(waiver.file, folder),
        wasAtBase: wereNamed.has(waiver.file),
      }));
    this.index = new WordIndex(entries, ({ pattern, column, cause }) => present([...pattern.words, column, cause]));
    this.expired = waivers.filter((waiver) => this.hasExpired(waiver));
  }

  acceptanceOf(
    pair: Pair,
    { rule, column, level, cause, before, after }: Finding,
    former: FormerNames | undefined,
  ): Acceptance | undefined {
    if (level === 'safe' || !former) return undefined;
    const [rules, columns, causes] = [
      [rule, ...former.rules],
      [column, ...former.columns],
      [causeKey(cause), ...former.causes],
    ];
    const places = [placeOfPair(pair), ...present([pair.before]).map((before) => placeOf(before, pair.file))];
    const waiver = this.index
      .candidates([...places.flatMap(wordsOf), ...columns, ...causes])
      .find(
        (entry) =>
          rules.includes(entry.rule ?? rule) &&
          (entry.before ?? before) === before &&
          (entry.after ?? after) === after &&
          columns.includes(entry.column ?? column) &&
          causes.includes(entry.cause ?? causeKey(cause)) &&
          placesMeantBy(entry, pair).some((place) => entry.pattern.covers(place)),
      );
    return waiver && { by: 'config', reason: waiver.reason };
  }

  expiryNotices(): string[] {
    const entries = groupBy(this.expired, ({ column, rule, until, reason }) =>
      JSON.stringify([column, rule, until, reason]),
    );
    return [...entries.values()].map((listed) => {
      const { file, column, rule, until } = listed[0] as Waiver;
      const others = listed.length > 1 ? ` and ${plural(listed.length - 1, 'other')}` : '';
      const scope = [column ? `, column ${code(column)}` : '', rule ? `, rule ${code(rule)}` : ''].join('');
      return `The waiver for ${code(file)}${others}${scope} expired on ${until} and accepts nothing.`;
    });
  }

  private hasExpired({ until }: Waiver): boolean {
    return until !== undefined && this.today !== undefined && until < this.today;
  }
}

/** A waiver that names a position in a list must not pass to the schema that a change moves there. */
function placesMeantBy({ wasAtBase, rule, cause }: IndexedWaiver, pair: Pair): Address[] {
  const [place, old, next] = [placeOfPair(pair), pair.before, pair.after];
  const isNarrow = rule !== undefined || cause !== undefined;
  if (!wasAtBase || !old?.pointer || !next || withoutPositions(old) !== withoutPositions(next)) return [place];
  if (lastingNameOf(next) !== undefined) return [{ ...place, pointer: old.pointer }];
  // The waiver that a report offers for a schema with no name has its new position, and may be merged first.
  return [{ ...place, pointer: old.pointer, name: old.name }, ...(isNarrow ? [place] : [])];
}

function withoutPositions({ pointer }: Schema): string {
  return pointer.replace(/\/\d+(?=\/|$)/g, '/*');
}
