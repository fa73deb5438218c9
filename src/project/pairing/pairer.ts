import { groupBy, NONE } from '../../support/collections.js';
import type { Pass } from '../../support/matcher.js';
import { Matcher } from '../../support/matcher.js';
import { renamed } from '../containers/container.js';
import { asDefinitions } from '../containers/definitions.js';
import type { Inventory } from '../inventory/inventory.js';
import type { Address, Schema } from '../inventory/schema.js';
import { distinct, isCompared, partOf, placeOf, wholeFile } from '../inventory/schema.js';
import { amongNamesakes, BY_IDENTITY, BY_LIKENESS, BY_NAME, isGuess, namesakesBeforeCopies } from './evidence.js';
import type { PairingHints } from './find-pairs.js';
import { likeness } from './likeness.js';
import { findSwitches } from './switches.js';
import { areVersions, isHigherMajor } from './version-names.js';
import type { Versions } from './versions.js';

/** Decides which old schema each new one is: first within its file, then as a move or as a new version. */
export class Pairer {
  readonly matcher = new Matcher<Schema>();
  private readonly old = new Map<string, readonly Schema[]>();
  private readonly next = new Map<string, readonly Schema[]>();
  private readonly stayed = new Set<Schema>();

  constructor(private readonly hints: Partial<PairingHints> = {}) {}

  /** Holds the old schemas at a path against the new ones, by their names. */
  addFile(path: string, before: readonly Schema[], after: readonly Schema[]): this {
    const [old, next] = [readLike(before, after, true), readLike(after, before, false)];
    this.old.set(path, old);
    this.next.set(path, next);
    const nameOf = ({ name, givenName = name }: Schema): string => givenName;
    const namesakes = groupBy(old, nameOf);
    for (const [name, group] of groupBy(next, nameOf)) {
      const others = namesakes.get(name) ?? NONE;
      if (others.length === 1 && group.length === 1) this.matcher.pair(others[0] as Schema, group[0] as Schema);
      else this.matcher.run(amongNamesakes(others, group), others, group);
    }
    // The root of a file goes by its `title`, and is still its root under another.
    const [oldRoot, root] = [old, next].map((all) => all.find((each) => !each.pointer && this.matcher.isFree(each)));
    if (oldRoot && root) this.matcher.pair(oldRoot, root);
    for (const schema of next) if (!this.matcher.isFree(schema)) this.stayed.add(schema);
    return this;
  }

  /** Pairs what is left. An earlier version at the base beats a resemblance; one that is itself new may have moved. */
  findMovesAndVersions(versions: Versions): this {
    this.findMoves(BY_IDENTITY).followVersions(versions, [versions.base]);
    this.findMoves().followVersions(versions, [versions.base, versions.head]);
    return this.findMoves();
  }

  findMoves(afterNames: readonly Pass<Schema>[] = [...BY_IDENTITY, ...BY_LIKENESS]): this {
    const [old, all] = [listed(this.old).filter(isCompared), listed(this.next)];
    const next = all.filter((schema) => isCompared(schema) && this.matcher.isFree(schema));
    this.matcher.run(
      [
        { keysOf: (schema) => [this.hints.originOf?.(schema)], among: 'none' },
        {
          keysOf: (schema) => [this.hints.tableOf?.(schema)],
          among: 'none',
          score: (before, after) => Number(!areVersions(before.path, after.path) && likeness(before, after) > 0),
        },
      ],
      old,
      next,
    );
    // Only its name can tell that a schema lives on as a definition that others use.
    this.matcher.run(BY_NAME, old, all).run([namesakesBeforeCopies(next), ...afterNames], old, next);
    return this;
  }

  private followVersions(versions: Versions, inventories: readonly Inventory[]): void {
    const isGone = (path = ''): boolean => this.next.get(path)?.length === 0;
    const hasMovedHere = (schema: Schema): boolean => isGone(this.matcher.origins.get(schema)?.path);
    const fresh = [...this.next].filter(([path, next]) => !this.old.get(path)?.length && !next.some(hasMovedHere));
    for (const { path, previous, schemas } of versions.predecessorsOf(
      fresh.map(([each]) => each),
      inventories,
    )) {
      const isReplaced = isGone(previous) && this.old.get(previous)?.every((schema) => this.matcher.isFree(schema));
      if (isReplaced) for (const files of [this.old, this.next]) files.delete(previous);
      const step = { status: isReplaced ? 'renamed' : 'versioned', isNewMajor: isHigherMajor(previous, path) } as const;
      this.addFile(
        path,
        schemas.map((schema) => ({ ...schema, path, step })),
        this.next.get(path) ?? NONE,
      );
    }
  }

  /** What to compare, with notices on the channels that carry other messages than before. */
  finish(): { pairs: Pair[]; notices: string[] } {
    const { matcher, stayed } = this;
    const [old, next] = [[...this.old.values()].flat(), [...this.next.values()].flat()];
    const { switches, settled, notices } = findSwitches(listed(this.old), listed(this.next), matcher);
    const isLoose = (schema: Schema): boolean => matcher.isFree(schema) && !settled.has(schema) && isCompared(schema);
    const kept = (hasMoved: boolean): Pair[] =>
      next.flatMap((after) => {
        const before = stayed.has(after) === hasMoved ? undefined : matcher.origins.get(after);
        return before && [before, after].some(isCompared) ? pairOf(before, after, hasMoved) : [];
      });
    // A file that could not be parsed may have had any of its new schemas.
    const added = next.filter(isLoose).map((after) => pairOf(this.old.get(after.path)?.find(isUnparsable), after));
    const inUse = new Set(next.map(({ path, name }) => `${path}#${name}`));
    const removed = old
      .filter((before) => isLoose(before) && !(this.next.get(before.path)?.length && isUnparsable(before)))
      // A namesake may have moved up to its name.
      .map((before) =>
        inUse.has(`${before.path}#${before.name}`) ? renamed(before, `${before.name} (removed)`) : before,
      )
      .map((before) => pairOf(before, undefined));
    return { pairs: [...kept(false), ...switches, ...kept(true), ...added, ...removed], notices };
  }
}

function listed(files: ReadonlyMap<string, readonly Schema[]>): Schema[] {
  return [...files.values()].flat().filter(({ isAlias }) => !isAlias);
}

function isUnparsable({ side, file }: Schema): boolean {
  return !side.store.tryOpen(file);
}

/** A file's schemas in the form that the other side has, so that the two can be compared. */
function readLike(own: readonly Schema[], other: readonly Schema[], isOld: boolean): readonly Schema[] {
  const [first] = own;
  if (!first || other.length === 0) return own;
  // A file that can no longer be parsed is one error, and no removal of all that was in it.
  if (other.some(isUnparsable))
    return isOld ? [{ ...wholeFile(first.side, first.file, first.path), step: first.step }] : own;
  const whole = own.find(({ isWhole }) => isWhole);
  if (!whole || other.some(({ isWhole }) => isWhole) || isUnparsable(whole)) return own;
  const definitions = whole.isLibrary ? NONE : asDefinitions(whole.root(), whole.side.mapper.resolver);
  return distinct([...definitions.map((part) => partOf(whole, part)), ...own.filter((schema) => schema !== whole)]);
}

/** Two versions of one schema, which are to be compared. */
export interface Pair {
  /** What the report calls its file, which may be a symlink. */
  readonly file: string;
  readonly previous: string | null;
  /** `versioned` is a new file that is compared with an earlier version. */
  readonly status: 'added' | 'removed' | 'modified' | 'renamed' | 'versioned';
  readonly before: Schema | undefined;
  readonly after: Schema | undefined;
  readonly isNewMajor: boolean;
  /** For a higher major version that is only an edit, because `tables` keeps it in the old one's table: that table. */
  readonly majorsShare?: string;
  /** For the removal that stands for a move to another table: the file that the schema moved to. */
  readonly movedTo?: string;
  /** The move gives it no other table, so it counts as a removal only where a query may read the old one. */
  readonly leavesKeyBehind?: boolean;
  /** For a move: nothing but similar columns speaks for it. */
  readonly isGuess?: boolean | undefined;
}

export function placeOfPair({ file, before, after }: Pair): Address {
  return placeOf((after ?? before) as Schema, file);
}

export function pairOf(before: Schema | undefined, after: Schema | undefined, hasMoved = false): Pair {
  const { path } = (after ?? before) as Schema;
  if (!before) return { file: path, previous: null, status: 'added', before, after, isNewMajor: false };
  const { step, side, file } = before;
  const isHigher = step && path === before.path ? step.isNewMajor : isHigherMajor(file, after?.file ?? file);
  const isNewMajor = isHigher && !side.containerOf(file)?.countsVersions;
  const previous = step || hasMoved ? file : before.path;
  // What a new version of a file leaves out is gone from that file; the old version keeps it.
  if (!after)
    return { file: step?.status === 'renamed' ? file : path, previous, status: 'removed', before, after, isNewMajor };
  const status = hasMoved ? 'renamed' : (step?.status ?? 'modified');
  return { file: path, previous, status, before, after, isNewMajor, isGuess: hasMoved && isGuess(before, after) };
}
