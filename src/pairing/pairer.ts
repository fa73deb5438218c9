import { groupBy, NONE } from '../collections.js';
import { renamed } from '../containers/container.js';
import { asDefinitions } from '../containers/definitions.js';
import type { Inventory } from '../inventory/inventory.js';
import type { Schema } from '../inventory/schema.js';
import { idOf, isCompared, isWholeFile, partOf, wholeFile } from '../inventory/schema.js';
import type { Pass } from '../matcher.js';
import { Matcher } from '../matcher.js';
import { amongNamesakes, BY_IDENTITY, BY_LIKENESS, BY_NAME, isGuess } from './evidence.js';
import type { Pair } from './pair.js';
import { findSwitches } from './switches.js';
import { isHigherMajor } from './version-names.js';
import type { VersionFile, Versions } from './versions.js';

/** The new schemas at a path, and the old ones that they are held against first. */
interface FilePair {
  readonly path: string;
  readonly old: readonly Schema[];
  readonly next: readonly Schema[];
  /** What the report says of a schema that is in both. */
  readonly status: 'modified' | 'renamed' | 'versioned';
}

/** Decides which old schema each new one is: first within its file, then as a move or as a new version. */
export class Pairer {
  readonly matcher = new Matcher<Schema>();
  private readonly files = new Map<string, FilePair>();
  private readonly stayed = new Set<Schema>();

  /** Holds the old schemas of one file against the new ones, by their names. */
  addFile(
    path: string,
    before: readonly Schema[],
    after: readonly Schema[],
    status: FilePair['status'] = 'modified',
  ): this {
    // A file that can no longer be parsed is one error, and no removal of all that was in it.
    const asWhole =
      after.some(isUnparsable) && before.slice(0, 1).map((first) => wholeFile(first.side, first.file, first.path));
    const [old, next] = [asWhole || readLike(before, after), readLike(after, before)];
    this.files.set(path, { path, old, next, status });
    const nameOf = ({ name, givenName = name }: Schema): string => givenName;
    const namesakes = groupBy(old, nameOf);
    for (const [name, group] of groupBy(next, nameOf)) {
      const others = namesakes.get(name) ?? NONE;
      this.matcher.run(amongNamesakes(others, group), others, group);
    }
    // The root of a file goes by its `title`, and is still its root under another.
    this.matcher.run([{ keysOf: ({ pointer }) => (pointer ? NONE : ['']), among: 'order' }], old, next);
    for (const schema of next) if (!this.matcher.isFree(schema)) this.stayed.add(schema);
    return this;
  }

  /** Pairs what is left. An earlier version at the base beats a resemblance; one that is itself new may have moved. */
  findMoves(versions?: Versions, base?: Inventory): this {
    this.run([...BY_NAME, ...BY_IDENTITY]);
    if (versions) this.followVersions(versions, ({ inventory }) => inventory === base);
    this.run([...BY_NAME, ...BY_IDENTITY, ...BY_LIKENESS]);
    if (versions) this.followVersions(versions, () => true);
    return this.run([...BY_NAME, ...BY_IDENTITY, ...BY_LIKENESS]);
  }

  private run(passes: readonly Pass<Schema>[]): this {
    const loose = (which: 'old' | 'next'): Schema[] =>
      [...this.files.values()]
        .flatMap((file) => file[which])
        .filter((schema) => !schema.isAlias && this.matcher.isFree(schema));
    const [old, next] = [loose('old').filter(isCompared), loose('next')];
    // Only its name can tell that a schema lives on as a definition that others use.
    for (const pass of passes) this.matcher.run([pass], old, BY_NAME.includes(pass) ? next : next.filter(isCompared));
    return this;
  }

  private followVersions(versions: Versions, isWanted: (predecessor: VersionFile) => boolean): void {
    const hasMovedHere = (schema: Schema): boolean =>
      this.files.get(this.matcher.origins.get(schema)?.path ?? '')?.next.length === 0;
    const steps = [...this.files.values()].flatMap((file) => {
      const predecessor = file.old.length === 0 && !file.next.some(hasMovedHere) && versions.predecessorOf(file.path);
      return predecessor && isWanted(predecessor) ? { file, predecessor } : [];
    });
    for (const [inventory, group] of groupBy(steps, ({ predecessor }) => predecessor.inventory)) {
      const successors = new Map(group.map(({ file, predecessor }) => [predecessor.path, file.path]));
      const earlier = groupBy(
        inventory.take([...successors.keys()], (path) => successors.get(path) ?? path),
        ({ path }) => path,
      );
      for (const { file, predecessor } of group) {
        const former = this.files.get(predecessor.path);
        const isReplaced = former?.next.length === 0 && former.old.every((schema) => this.matcher.isFree(schema));
        if (isReplaced) this.files.delete(predecessor.path);
        // One version can be followed by several, and each takes a copy.
        const old = (earlier.get(predecessor.path) ?? NONE).map((schema) => ({ ...schema }));
        this.addFile(file.path, old, file.next, isReplaced ? 'renamed' : 'versioned');
      }
    }
  }

  /** What to compare, with notices on the channels that carry other messages than before. */
  finish(): { pairs: Pair[]; notices: string[] } {
    const files = [...this.files.values()];
    const homes = new Map(
      files.flatMap((file) => [...file.old, ...file.next].map((schema) => [schema, file] as const)),
    );
    const homeOf = (schema: Schema): FilePair => homes.get(schema) as FilePair;
    const { switches, notices } = findSwitches(files, this.matcher);
    const switched = new Set(switches.flatMap(({ from, to }) => [from, to]));
    const isLoose = (schema: Schema): boolean =>
      this.matcher.isFree(schema) && !switched.has(schema) && isCompared(schema);
    const pairOf = (before: Schema, after: Schema, { path, status }: FilePair, hasMoved: boolean): Pair => ({
      file: path,
      previous: hasMoved || status !== 'modified' ? before.file : path,
      status: hasMoved ? 'renamed' : status,
      before,
      after,
      isNewMajor: isNewMajor(before, after.path) || isNewMajor(before, after.file),
      isGuess: hasMoved && isGuess(before, after),
    });
    const kept = (file: FilePair, hasMoved: boolean): Pair[] =>
      file.next.flatMap((after) => {
        const before = this.matcher.origins.get(after);
        const isWanted = before && this.stayed.has(after) !== hasMoved && [before, after].some(isCompared);
        return isWanted ? pairOf(before, after, file, hasMoved) : [];
      });
    const pairs = [
      ...files.flatMap((file) => kept(file, false)),
      ...switches.map(({ from, to, compared, isRename }) => pairOf(from, compared, homeOf(to), isRename)),
      ...files.flatMap((file) => [
        ...kept(file, true),
        ...file.next.filter(isLoose).map((after) => added(after, file)),
        ...removed(file.old.filter(isLoose), file),
      ]),
    ];
    return { pairs, notices };
  }
}

function isNewMajor({ side, file, path }: Schema, successor: string): boolean {
  return [path, file].some((each) => isHigherMajor(each, successor)) && !side.containerOf(file)?.countsVersions;
}

function added(after: Schema, { path, old }: FilePair): Pair {
  // A file that could not be parsed may have had this schema.
  const before = old.find(isUnparsable);
  return {
    file: path,
    previous: before ? path : null,
    status: before ? 'modified' : 'added',
    before,
    after,
    isNewMajor: false,
  };
}

function removed(gone: readonly Schema[], { path, next, status }: FilePair): Pair[] {
  const inUse = new Set(next.map(({ name }) => name));
  return gone
    .filter((schema) => next.length === 0 || !isUnparsable(schema))
    .map((schema) => ({
      // What a new version of a file leaves out is gone from that file; the old version keeps it.
      file: status === 'renamed' ? schema.path : path,
      previous: schema.path,
      status: 'removed',
      // A namesake may have moved up to its name.
      before: schema.pointer && inUse.has(schema.name) ? renamed(schema, `${schema.name} (removed)`) : schema,
      after: undefined,
      isNewMajor: isNewMajor(schema, path),
    }));
}

function isUnparsable({ side, file }: Schema): boolean {
  return !side.store.tryOpen(file);
}

/** A file's schemas in the form that the other side has, so that the two can be compared. */
function readLike(own: readonly Schema[], other: readonly Schema[]): readonly Schema[] {
  if (other.length === 0 || other.some(isUnparsable)) return own;

  const [whole, isLibrary] = [own.find(isWholeFile), other.some(({ role }) => role === 'library')];
  const kept = own.map(
    (schema): Schema => (schema.role === 'library' && !isLibrary ? { ...schema, role: 'inner' } : schema),
  );
  if (!whole || other.some(isWholeFile) || isUnparsable(whole)) return kept;
  const definitions = asDefinitions(whole.root(), whole.side.mapper.resolver).map((part) => partOf(whole, part));
  return [
    ...new Map(
      [...definitions, ...kept.filter((schema) => schema !== whole)].map((schema) => [idOf(schema), schema]),
    ).values(),
  ];
}
