import { append } from '../collections.js';
import { withoutExtension } from '../documents/file-names.js';

type Version = readonly number[];

// `v2` and `1.2.0` count after any separator. A bare number counts after a dot, or as a whole name
// if it is short: neither `utf-8` nor `404` is a version.
const VERSION =
  /(?<=^|[/._-])(?:v\d+(?:[._-]\d+)*|\d+(?:[._-]\d+)+)(?=$|[/._-])|(?<=\.)\d+(?=$|[/.])|(?<=^|\/)\d\d?(?=$|[/.])/gi;

const FIRST_YEAR = 1970;

/** One way to read a path as a version of something: the path with that version blanked, and the version. */
interface Reading {
  readonly family: string;
  readonly version: Version;
}

/** The version nearest to the file's name comes first. Equal ones, as in `v2/order.v2.json`, go together. */
function readingsOf(path: string): Reading[] {
  const stem = withoutExtension(path);
  const bare = (text: string): string => text.replace(/^v/i, '');
  const tokens = new Set((stem.match(VERSION) ?? []).map(bare).reverse());
  const together = [...tokens].map((token) => ({
    family: stem.replace(VERSION, (match) => (bare(match) === token ? '\0' : match)),
    version: token.split(/[._-]/).map(Number),
  }));
  const alone = [...stem.matchAll(VERSION)].reverse().map(({ 0: match, index }) => ({
    family: `${stem.slice(0, index)}\0${stem.slice(index + match.length)}`,
    version: bare(match).split(/[._-]/).map(Number),
  }));
  return [...alone, ...together];
}

function compareVersions(first: Version, second: Version): number {
  for (let index = 0; index < Math.max(first.length, second.length); index++) {
    const difference = (first[index] ?? 0) - (second[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** The versions of two paths that differ only by one. */
export function versionStep(from: string, to: string): [from: Version, to: Version] | undefined {
  if (from === to) return undefined;
  const earlier = readingsOf(from);
  for (const { family, version } of readingsOf(to)) {
    const match = earlier.find(
      (reading) => reading.family === family && compareVersions(reading.version, version) !== 0,
    );
    if (match) return [match.version, version];
  }
  return undefined;
}

export function isHigherMajor(from: string, to: string): boolean {
  const [older, newer] = versionStep(from, to) ?? [];
  const major = newer?.[0] ?? 0;
  // A new year in a dated name promises no break.
  return major > (older?.[0] ?? 0) && major < FIRST_YEAR;
}

export class VersionIndex {
  private readonly families = new Map<string, { readonly path: string; readonly version: Version }[]>();

  constructor(paths: Iterable<string>) {
    for (const path of paths) {
      for (const { family, version } of /\d/.test(path) ? readingsOf(path) : [])
        append(this.families, family, { path, version });
    }
  }

  /** The earlier versions of a path, the highest first. */
  before(path: string): string[] {
    return readingsOf(path).flatMap(({ family, version }) =>
      (this.families.get(family) ?? [])
        .filter((member) => compareVersions(member.version, version) < 0)
        .sort((first, second) => compareVersions(second.version, first.version))
        .map((member) => member.path),
    );
  }
}
