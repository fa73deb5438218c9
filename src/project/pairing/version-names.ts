import { withoutExtension } from '../../documents/file-names.js';
import { groupBy, lazy, NONE, unique, uniqueBy } from '../../support/collections.js';

interface Version {
  readonly numbers: readonly number[];
  /** Such as `rc.1`. Empty for a release. */
  readonly prerelease: string;
}

// Only these words make a pre-release, as `1.0.0-order` and `1.0.0-refund` are two schemas.
const STAGE = String.raw`(?:alpha|beta|rc|cr|m(?=\d)|milestone|pre(?:view)?|dev|draft|snapshot|nightly|next|canary|wip)`;
const PRERELEASE = String.raw`[._-]?${STAGE}(?:[._-]?\d+|[.-]${STAGE})*`;
// `v2` and `1.2.0` count after any separator. A bare number counts after a dot, or as a whole name
// if it is short: neither `utf-8` nor `404` is a version.
const VERSION = new RegExp(
  String.raw`(?<=^|[/._-])(?:v\d+(?:[._-]\d+)*|\d+(?:[._-]\d+)+)(?:${PRERELEASE})?(?=$|[/._-])|(?<=\.)\d+(?=$|[/.])|(?<=^|\/)\d\d?(?=$|[/.])`,
  'gi',
);
const FIRST_YEAR = 1970;

/** One way to read a path as a version of something: the path with that version blanked, and the version. */
interface VersionedPath {
  readonly family: string;
  readonly version: Version;
}

function versionOf(text: string): Version {
  const [, numbers = '', prerelease = ''] = /^v?(\d+(?:[._-]\d+)*)[._-]?(.*)$/i.exec(text) ?? [];
  return { numbers: numbers.split(/[._-]/).map(Number), prerelease: prerelease.toLowerCase() };
}

/** The version nearest to the file's name comes first. Equal ones, as in `v2/order.v2.json`, go together. */
function readingsOf(path: string): VersionedPath[] {
  const stem = withoutExtension(path);
  if (stem.search(VERSION) === -1) return [];
  const bare = (text: string): string => text.replace(/^v/i, '');
  const matches = [...stem.matchAll(VERSION)].reverse();
  const alone = matches.map(({ 0: match, index }) => ({
    family: `${stem.slice(0, index)}\0${stem.slice(index + match.length)}`,
    version: versionOf(match),
  }));
  const together = unique(matches.map(([match]) => bare(match))).map((token) => ({
    family: stem.replace(VERSION, (match) => (bare(match) === token ? '\0' : match)),
    version: versionOf(token),
  }));
  return uniqueBy([...alone, ...together], ({ family }) => family);
}

function compareVersions(first: Version, second: Version): number {
  for (let index = 0; index < Math.max(first.numbers.length, second.numbers.length); index++) {
    const difference = (first.numbers[index] ?? 0) - (second.numbers[index] ?? 0);
    if (difference !== 0) return difference;
  }
  if (!first.prerelease || !second.prerelease) return Number(!first.prerelease) - Number(!second.prerelease);
  return first.prerelease.localeCompare(second.prerelease, 'en', { numeric: true });
}

/** A new year in a dated name promises no break, so all years count as one major version. */
function majorOf({ numbers: [first = 0] }: Version): number {
  return Math.min(first, FIRST_YEAR);
}

function versionsOf(from: string, to: string): [from: Version, to: Version] | undefined {
  const earlier = from === to ? NONE : readingsOf(from);
  for (const { family, version } of earlier.length > 0 ? readingsOf(to) : NONE) {
    const match = earlier.find(
      (reading) => reading.family === family && compareVersions(reading.version, version) !== 0,
    );
    if (match) return [match.version, version];
  }
  return undefined;
}

/** Whether two paths differ only by a version. */
export function areVersions(first: string, second: string): boolean {
  return versionsOf(first, second) !== undefined;
}

export function isHigherMajor(from: string, to: string): boolean {
  const [older, newer] = versionsOf(from, to)?.map(majorOf) ?? [];
  return (newer ?? 0) > (older ?? 0) && newer !== FIRST_YEAR;
}

export function withoutVersions(path: string): string {
  return path.replace(VERSION, '');
}

/** `order.1.*.json` for `order.1.4.json`. A new major version must not slip into the old one's table through a star. */
export function globOfVersions(path: string): string {
  return path.replace(VERSION, (version) => {
    const [, major = '', separator] = /^(v?\d+)([._-])?/i.exec(version) ?? [];
    if (majorOf(versionOf(version)) === FIRST_YEAR) return '*';
    return separator === undefined ? version : `${major}${separator}*`;
  });
}

/** Sorted by name, with the versions of one name together and the oldest first. */
export function sortedByVersion(paths: readonly string[]): string[] {
  const read = paths.map((path) => ({ path, ...(readingsOf(path)[0] ?? { family: path, version: versionOf('0') }) }));
  return read
    .sort((first, second) =>
      first.family === second.family
        ? compareVersions(first.version, second.version)
        : first.family < second.family
          ? -1
          : 1,
    )
    .map(({ path }) => path);
}

export class VersionIndex {
  private readonly families = lazy(() => {
    const all = this.paths().flatMap((path) => readingsOf(path).map((reading) => ({ path, ...reading })));
    return groupBy(
      all.sort((first, second) => compareVersions(first.version, second.version)),
      ({ family }) => family,
    );
  });

  constructor(private readonly paths: () => readonly string[]) {}

  /** The earlier versions of a path, the highest first. */
  *before(path: string): Generator<string> {
    for (const { family, version } of readingsOf(path)) {
      const members = this.families().get(family) ?? NONE;
      const last = members.findLastIndex((member) => compareVersions(member.version, version) < 0);
      for (let index = last; index >= 0; index--) yield (members[index] as { path: string }).path;
    }
  }

  /** The path and its other versions, the oldest first. Empty when there are none. */
  around(path: string, withinMajor: boolean): string[] {
    const families = readingsOf(path).map(({ family, version }) =>
      (this.families().get(family) ?? NONE).filter(
        (member) => !withinMajor || majorOf(member.version) === majorOf(version),
      ),
    );
    return families.find((members) => members.length > 1)?.map((member) => member.path) ?? [];
  }
}
