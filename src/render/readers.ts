import type { Reader, UnresolvedUse } from '../rules/finding.js';
import { rankOf } from '../rules/finding.js';
import { groupBy, unique, uniqueBy } from '../support/collections.js';
import { formatPlace } from '../support/errors.js';
import { code, formatCount, plural, someOf } from '../support/wording.js';
import type { Report } from '../verdict/report.js';
import type { EditGroup } from './edit-groups.js';

/** A query, with the models and views behind it that only share its fate. */
export interface ReaderChain {
  readonly reader: Reader;
  readonly followers: readonly Reader[];
  readonly owners: readonly string[];
}

const VERBS: Readonly<Record<Reader['effect'] | NonNullable<Reader['outcome']>, readonly [one: string, many: string]>> =
  {
    'gets-null': ['gets NULL', 'get NULL'],
    'gets-no-rows': ['gets no new rows', 'get no new rows'],
    'misses-value': ['misses the new value', 'miss the new value'],
    'misses-stored-rows': ['misses the stored rows', 'miss the stored rows'],
    fails: ['fails', 'fail'],
    reads: ['reads it', 'read it'],
    mentions: ['may use it', 'may use it'],
  };

/** What happens to a query, to stand before its place. */
export function effectOf({ effect, outcome }: Reader): string {
  return outcome ? VERBS[outcome][0] : effect;
}

/** Those that fail come first. Undefined where no readers were looked for. */
export function readersOf({ entries }: EditGroup): ReaderChain[] | undefined {
  if (!entries.some(({ finding }) => finding.readers)) return undefined;

  const all = entries
    .flatMap(({ finding }) => finding.readers ?? [])
    .sort((first, second) => rankOf(first) - rankOf(second));
  const readers = uniqueBy(all, formatPlace);
  const makers = groupBy(readers, ({ defines }) => defines);
  const headOf = (reader: Reader): Reader =>
    reader.via.flatMap((name) => makers.get(name) ?? []).find((maker) => rankOf(maker) <= rankOf(reader)) ?? reader;
  return [...groupBy(readers, headOf)].map(([reader, members]) => ({
    reader,
    followers: members.filter((member) => member !== reader),
    owners: unique([reader, ...members].flatMap(({ owners }) => owners)),
  }));
}

/** The places that may use an edit's column too, other than those that are listed as its readers. */
export function unresolvedUsesOf({ entries }: EditGroup): UnresolvedUse[] {
  const listed = new Set(entries.flatMap(({ finding }) => finding.readers?.map(({ file }) => file) ?? []));
  return uniqueBy(
    entries.flatMap(({ finding }) => finding.unresolvedUses ?? []),
    ({ file }) => file,
  ).filter(({ file }) => !listed.has(file));
}

/** Such as "2 queries fail, 1 reads it". */
export function readerCount(chains: readonly ReaderChain[], topic: EditGroup, { readers }: Report): string {
  if (chains.length === 0 && unresolvedUsesOf(topic).length > 0) return 'no known reader';
  if (chains.length === 0)
    return readers?.searched ? `no reader in the ${plural(readers.searched, 'file')} searched` : 'no queries to search';
  const counts = [...groupBy(chains, ({ reader }) => reader.outcome ?? reader.effect)].map(
    ([effect, { length }], index) => {
      const noun = index > 0 ? '' : length === 1 ? ' query' : ' queries';
      return `${formatCount(length)}${noun} ${VERBS[effect][length === 1 ? 0 : 1]}`;
    },
  );
  return counts.join(', ');
}

/** What follows a reader's place: how the column reaches it, and where it goes on to. */
export function routeOf({ reader, followers }: ReaderChain, limit: number): string {
  const names = unique(followers.map((each) => each.defines ?? formatPlace(each))).map(code);
  const via = reader.via.length > 0 ? `, via ${someOf(reader.via.map(code), limit)}` : '';
  return via + (names.length > 0 ? `, then ${someOf(names, limit)}` : '');
}
