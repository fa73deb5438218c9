import { present, unique } from '../collections.js';
import { dereferenced, type Part } from '../containers/container.js';
import { asDefinitions, DEFINITIONS, describesValue } from '../containers/definitions.js';
import { pointerSegment } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { attempt, DriftError } from '../errors.js';
import { code, listOf, shorten } from '../wording.js';
import { Libraries } from './libraries.js';
import { type Evidence, Moves } from './moves.js';
import { addedPair, type Located, type Pair, removedPair } from './pair.js';

/** What the user said of the files that are being paired. */
export interface Wishes {
  isNamed(file: string): boolean;
  selectorsOf(located: Located): readonly string[];
  excludes(file: string, part: Part): boolean;
}

/** Turns the pairs of files that hold several schemas into pairs of those schemas. */
export class PartPairer {
  readonly notices: string[] = [];
  private readonly libraries: Libraries;

  constructor(
    private readonly files: readonly Pair[],
    private readonly wishes: Wishes,
  ) {
    this.libraries = new Libraries(files.flatMap(({ before, after }) => present([before, after])));
  }

  pair(): Pair[] {
    const pairs = this.files.flatMap((pair) => this.split(pair));
    const isLoose = ({ status }: Pair): boolean => status === 'added' || status === 'removed';
    const loose = pairs.filter(isLoose);
    if (!loose.some(({ before, after }) => (before ?? after)?.part)) return pairs;
    return [...pairs.filter((pair) => !isLoose(pair)), ...withMoves(loose)];
  }

  private split(pair: Pair): Pair[] {
    const { file, before, after } = pair;
    const [old, next] = [before, after].map((each) => each?.side.contentsOf(each.file, this.wishes.selectorsOf(each)));
    // A file that cannot be parsed at the head is told as a whole.
    if ((!old && !next) || (after && !after.side.store.tryOpen(after.file))) return this.whole(pair);
    this.notices.push(...(next?.passedOver ?? []).map((sentence) => `${code(file)}: ${sentence}`));
    const byName = (located: Located | undefined, parts = partsOfWhole(located)): Map<string, Located> =>
      new Map(parts.map((part) => [part.name, { ...(located as Located), part }]));
    const [oldParts, newParts] = [byName(before, old?.parts), byName(after, next?.parts)];
    if (before && !before.side.store.tryOpen(before.file))
      return [...newParts.values()].filter(isEntry).map((each) => ({ ...pair, after: each }));
    let isLibrary = false;
    const pairs = unique([...newParts.keys(), ...oldParts.keys()]).flatMap((name): Pair[] => {
      const sides = [oldParts.get(name), newParts.get(name)];
      const there = present(sides);
      const isUsed = there.every((each) => this.wishes.selectorsOf(each).length === 0 && this.libraries.isUsed(each));
      isLibrary ||= isUsed;
      if (isUsed || !there.some(isEntry) || there.some(({ part }) => this.wishes.excludes(file, part as Part)))
        return [];
      return [pairOfParts(pair, sides[0], sides[1])];
    });
    const isBundle = [before, after].every((each) => !each || each.side.containerOf(each.file) === DEFINITIONS);
    // A library is still a file that comes, goes or moves, and that can be invalid.
    if (isBundle && isLibrary && pairs.length === 0) return [pair];
    if (
      oldParts.size + newParts.size === 0 ||
      (isBundle && ![...oldParts.values(), ...newParts.values()].some(isEntry))
    ) {
      const selectors = this.wishes.selectorsOf((after ?? before) as Located).map((selector) => code(`#${selector}`));
      if (selectors.length > 0)
        this.notices.push(`${code(file)} has no schema at ${listOf(selectors, 'or')}, so it was not compared.`);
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

function describesNothing(file: string): string {
  return `${code(file)} describes nothing, so it was not compared. To reach a schema inside it, name it as ${code(`${shorten(file, 200)}#/POINTER`)}.`;
}

function isEntry({ part }: Located): boolean {
  return part?.isEntry === true;
}

function partsOfWhole(located: Located | undefined): readonly Part[] {
  const root = located?.side.store.tryOpen(located.file)?.root;
  return located && root ? asDefinitions(root, located.side.mapper.resolver) : [];
}

function pairOfParts(files: Pair, before: Located | undefined, after: Located | undefined): Pair {
  if (!before) return addedPair(files.file, after as Located);
  if (!after) {
    // What a new version of a file leaves out is gone from that file; the old version keeps it.
    const file = files.status === 'renamed' ? before.file : files.file;
    return {
      ...removedPair(file, before),
      previous: files.previous,
      isNewMajor: files.isNewMajor,
      wasFragment: before.part?.isShared,
    };
  }
  const earlier = (): Located[] =>
    (files.earlier?.() ?? []).flatMap((version) => {
      const part = version.side.contentsOf(version.file)?.parts.find(({ name }) => name === after.part?.name);
      return part ? [{ ...version, part }] : [];
    });
  return { ...files, before, after, earlier };
}

/** A schema may move to another name, another file, or a file of its own. */
function withMoves(loose: readonly Pair[]): Pair[] {
  const byPath = (status: Pair['status']): Map<string, Pair> =>
    new Map(
      loose
        .filter((pair) => pair.status === status)
        .map((pair) => {
          const { part } = (pair.before ?? pair.after) as Located;
          return [part ? `${pair.file}#${pointerSegment(part.name)}` : pair.file, pair];
        }),
    );
  const [removed, added] = [byPath('removed'), byPath('added')];
  const moves = new Moves(removed.keys(), added.keys(), evidenceOf(removed), evidenceOf(added));
  moves.findCertain();
  moves.findLikely();
  return [
    ...[...moves.origins].map(([path, origin]): Pair => {
      const { before } = removed.get(origin) as Pair;
      return {
        ...(added.get(path) as Pair),
        status: 'renamed',
        previous: before?.file ?? null,
        before,
        isGuess: moves.guesses.has(path),
      };
    }),
    ...present([...moves.added].map((path) => added.get(path))),
    ...present([...moves.removed].map((path) => removed.get(path))),
  ];
}

function evidenceOf(pairs: ReadonlyMap<string, Pair>): Evidence {
  const rootOf = (path: string): SchemaNode | undefined => {
    const { before, after } = pairs.get(path) as Pair;
    const located = (before ?? after) as Located;
    const root = attempt(() => located.side.rootOf(located));
    return root instanceof DriftError ? undefined : dereferenced(root, located.side.mapper.resolver);
  };
  return { rootOf, textOf: (path) => rootOf(path)?.text };
}
