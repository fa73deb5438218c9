import { nameOf } from '../documents/revisions/paths.js';
import { present, unique } from '../support/collections.js';
import { DriftError } from '../support/errors.js';
import libraries from '../support/libraries.cjs';
import { code, listOf } from '../support/wording.js';
import type { Bump } from '../verdict/report.js';
import type { Tag } from './history.js';

export interface ReleaseName {
  /** `events/` in `events/v1.2.0`. */
  readonly prefix: string;
  readonly version: string;
  readonly numbers: readonly [major: number, minor: number, patch: number];
  readonly isPrerelease: boolean;
  /** How many of the numbers are written. */
  readonly precision: number;
}

export type ReleaseTag = Tag & ReleaseName;

const RELEASE =
  /^(|.*?[/@_-])(?:[vV]|(?=\d+\.))(\d{1,15})(?:\.(\d{1,15}))?(?:\.(\d{1,15}))?(-[\dA-Za-z.-]+)?(?:\+[\dA-Za-z.-]+)?$/;
const BUMPS: readonly Bump[] = ['none', 'patch', 'minor', 'major'];

export function parseReleaseName(name: string): ReleaseName | undefined {
  const [, prefix, major, minor, patch, prerelease = ''] = RELEASE.exec(name) ?? [];
  if (prefix === undefined) return undefined;
  const numbers = [Number(major), Number(minor ?? 0), Number(patch ?? 0)] as const;
  const version = libraries.semver().valid(numbers.join('.') + prerelease, { loose: true });
  return version === null
    ? undefined
    : { prefix, version, numbers, isPrerelease: prerelease !== '', precision: present([major, minor, patch]).length };
}

export function compareReleases(first: ReleaseName, second: ReleaseName): number {
  return libraries.semver().compare(first.version, second.version, { loose: true });
}

/** Newest first. Beside full versions, a tag like `v1` or `v1.2` is one that moves, and no release. */
export function releaseTags(tags: readonly Tag[]): ReleaseTag[] {
  const named = tags.flatMap((tag) => {
    const name = parseReleaseName(tag.name);
    return name ? [{ ...tag, ...name }] : [];
  });
  const finest = new Map<string, number>();
  for (const { prefix, precision } of named) finest.set(prefix, Math.max(precision, finest.get(prefix) ?? 0));
  return named
    .filter(({ prefix, precision }) => precision === finest.get(prefix))
    .sort((first, second) => compareReleases(second, first));
}

/** The prefix that a user means by `events`, `events/` or `events/v`. */
export function prefixNamed(given: string, tags: readonly ReleaseName[]): string {
  const bare = given.replace(/(?<=^|[/@_-])v$/, '');
  if (/(^|[/@_-])$/.test(bare)) return bare;
  return tags.find(({ prefix }) => prefix.slice(0, -1) === bare)?.prefix ?? `${bare}/`;
}

/** The prefix that is meant when no tag says: the folder's, else that of a tag at `commit`, else the only or the empty one. */
export function inferPrefix(tags: readonly ReleaseTag[], commit: string, folder: string): string {
  const prefixesOf = (among: readonly ReleaseTag[]): string[] => unique(among.map(({ prefix }) => prefix));
  const [all, here] = [prefixesOf(tags), prefixesOf(tags.filter((tag) => tag.commit === commit))];
  const ofFolder = all.find((prefix) => folder !== '' && [folder, nameOf(folder)].includes(prefix.slice(0, -1)));
  const candidates = here.length > 0 ? here : all;
  const prefix =
    ofFolder ??
    (candidates.length === 1 ? candidates[0] : candidates.length === 0 || candidates.includes('') ? '' : undefined);
  if (prefix !== undefined) return prefix;
  throw new DriftError(
    `the release tags have several prefixes: ${listOf(candidates.map(code))}. Choose one with \`tag-prefix\``,
  );
}

/** `tags` are those of one prefix among the ancestors, newest first. Only a pre-release follows a pre-release. */
export function previousRelease(tags: readonly ReleaseTag[], release: ReleaseName | undefined): ReleaseTag | undefined {
  return tags.find(
    (tag) => (!tag.isPrerelease || release?.isPrerelease) && (!release || compareReleases(tag, release) < 0),
  );
}

/** The bump between two releases, if it is smaller than `needed`. Before 1.0.0, each place counts as the next larger. */
export function shortfall(previous: ReleaseName, release: ReleaseName, needed: Bump): Bump | undefined {
  const place = release.numbers.findIndex((number, index) => number !== previous.numbers[index]);
  if (place === -1) return undefined;
  const size = 3 - place;
  return size + (previous.numbers[0] === 0 ? 1 : 0) < BUMPS.indexOf(needed) ? BUMPS[size] : undefined;
}
