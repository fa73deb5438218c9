import { present } from '../collections.js';
import type { Part } from '../containers/container.js';
import { DEFINITIONS, describesValue } from '../containers/definitions.js';
import { Libraries } from '../inventory/libraries.js';
import type { Selectors, Wishes } from '../inventory/wishes.js';
import { code, listOf, shorten } from '../wording.js';
import { type History, historyIn } from './earlier-parts.js';
import { locatedParts, type Match, matchByName } from './match-parts.js';
import { addedPair, type Located, type Pair, removedPair } from './pair.js';
import { withMoves } from './part-moves.js';
import { withSwitches } from './switches.js';

/** Turns the pairs of files that hold several schemas into pairs of those schemas. */
export class PartPairer {
  readonly notices: string[] = [];
  private readonly libraries: Libraries;
  /** The new definitions that are no schemas of their own. */
  private readonly inner: Pair[] = [];
  /** The earlier versions of each old schema, for the case that it has moved. */
  private readonly histories = new Map<Located | undefined, History>();

  constructor(
    private readonly files: readonly Pair[],
    private readonly wishes: Wishes,
  ) {
    this.libraries = new Libraries(
      files.flatMap(({ before, after }) => present([before, after])),
      wishes,
    );
  }

  pair(): Pair[] {
    const pairs = this.files.flatMap((pair) => this.split(pair));
    const isLoose = ({ status }: Pair): boolean => status === 'added' || status === 'removed';
    const loose = pairs.filter(isLoose);
    if (!loose.some(({ before, after }) => (before ?? after)?.part)) return pairs;
    const settled = withMoves(loose, this.inner).map((pair) => ({
      ...pair,
      ...this.histories.get(pair.before)?.(pair),
    }));
    return [...pairs.filter((pair) => !isLoose(pair)), ...settled];
  }

  /** Where two entries take one file, the second adds only the schemas that the first left out. */
  private split(pair: Pair): Pair[] {
    const told = new Set<string>();
    return this.wishes.waysToTake(present([pair.before, pair.after])).flatMap((selectors) => {
      const pairs = this.splitBy(selectors, pair).filter((each) => !placesOf(each).every((place) => told.has(place)));
      for (const place of pairs.flatMap(placesOf)) told.add(place);
      return pairs;
    });
  }

  private splitBy(selectors: Selectors, pair: Pair): Pair[] {
    const { file, before, after } = pair;
    const isExcluded = (part: Part): boolean => this.wishes.excludes(file, part);
    const [old, next] = [before, after].map((each) => each?.side.contentsOf(each.file, selectors, isExcluded));
    // A file that cannot be parsed at the head is told as a whole.
    if ((!old && !next) || (after && !after.side.store.tryOpen(after.file))) return this.whole(pair);
    this.notices.push(...(next?.passedOver ?? []).map((sentence) => `${code(file)}: ${sentence}`));
    const oldParts = before ? locatedParts(before, old) : [];
    const newParts = after ? locatedParts(after, next) : [];
    if (before && !before.side.store.tryOpen(before.file))
      return newParts.filter(isEntry).map((each) => ({ ...pair, after: each }));
    // A schema that only slides into an excluded position is still checked.
    const isWanted = (match: Match): boolean =>
      !present([match.before, match.after]).every(({ part }) => isExcluded(part));
    let isLibrary = false;
    const matches = matchByName(oldParts, newParts).filter((match) => {
      const there = present([match.before, match.after]);
      const isUsed = selectors.length === 0 && there.every((each) => this.libraries.isUsed(each));
      isLibrary ||= isUsed;
      const isSchema = !isUsed && there.some(isEntry);
      if (!isSchema && !match.before) this.inner.push(addedPair(file, match.after as Located));
      return isSchema;
    });
    const switched = withSwitches(matches.filter(isWanted));
    this.notices.push(...switched.notices.map((sentence) => `${code(file)}: ${sentence}`));
    const historyOf = historyIn(pair, oldParts, selectors);
    for (const match of switched.matches) if (!match.after) this.histories.set(match.before, historyOf);
    const pairs = switched.matches.map((match) => pairOfParts(pair, match, historyOf));
    const isBundle = [before, after].every((each) => !each || each.side.containerOf(each.file) === DEFINITIONS);
    // A library is still a file that comes, goes or moves, and that can be invalid.
    if (isBundle && isLibrary && pairs.length === 0) return [pair];
    if (oldParts.length + newParts.length === 0 || (isBundle && ![...oldParts, ...newParts].some(isEntry))) {
      const named = selectors.map((selector) => code(`#${selector}`));
      if (named.length > 0)
        this.notices.push(`${code(file)} has no schema at ${listOf(named, 'or')}, so it was not compared.`);
      else if (this.wishes.isNamed(file)) this.notices.push(describesNothing(file));
    }
    return pairs;
  }

  private whole(pair: Pair): Pair[] {
    const isEmpty = ({ side, file }: Located): boolean => {
      const root = side.store.tryOpen(file)?.root;
      return root !== undefined && root.value !== null && !describesValue(root);
    };
    if (!this.wishes.isNamed(pair.file) || !present([pair.before, pair.after]).every(isEmpty)) return [pair];
    this.notices.push(describesNothing(pair.file));
    return [];
  }
}

function placesOf(pair: Pair): string[] {
  return (['before', 'after'] as const).flatMap((side) =>
    pair[side] ? `${side} ${pair[side].part?.pointer ?? ''}` : [],
  );
}

function describesNothing(file: string): string {
  return `${code(file)} describes nothing, so it was not compared. To reach a schema inside it, name it as ${code(`${shorten(file, 200)}#/POINTER`)}.`;
}

function isEntry({ part }: Located): boolean {
  return part?.isEntry === true;
}

function pairOfParts(files: Pair, match: Match, historyOf: History): Pair {
  const { before, after, isRename } = match;
  if (!before) return { ...addedPair(files.file, after as Located), ...historyOf(match) };
  const isNewMajor = files.isNewMajor && !before.side.containerOf(before.file)?.countsVersions;
  if (!after) {
    // What a new version of a file leaves out is gone from that file; the old version keeps it.
    const file = files.status === 'renamed' ? before.file : files.file;
    return {
      ...removedPair(file, before),
      previous: files.previous,
      isNewMajor,
      wasFragment: before.part.isShared,
    };
  }
  const status = isRename ? 'renamed' : files.status;
  return { ...files, status, before, after, isNewMajor, ...historyOf(match) };
}
