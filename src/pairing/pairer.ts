import { present } from '../collections.js';
import { hasSchemaName } from '../documents/file-names.js';
import { declaredId } from '../documents/identifiers.js';
import { attempt, DriftError } from '../errors.js';
import { realPath } from '../revisions/symlinks.js';
import type { Side } from '../sides/side.js';
import { type Sides, verdictOn } from '../sides/sides.js';
import { type Evidence, Moves } from './moves.js';
import { addedPair, type Located, type Pair, removedPair } from './pair.js';
import { type Predecessor, Predecessors, versionAt } from './predecessors.js';
import { isHigherMajor, versionStep } from './versions.js';

/** Decides what each changed path is compared with. */
export class Pairer {
  readonly errors: DriftError[] = [];
  private readonly base: Side;
  private readonly head: Side;
  private readonly predecessors: Predecessors;

  constructor(private readonly sides: Sides) {
    this.base = sides.base;
    this.head = sides.head;
    this.predecessors = new Predecessors([this.base, this.head], (path) => verdictOn(path, this.sides) === 'schema');
  }

  pair(paths: readonly string[]): Pair[] {
    const found = present(paths.map((path) => this.examine(path)));
    const isLink = ({ file }: Pair): boolean => this.base.isLink(file) || this.head.isLink(file);
    const files = found.filter((pair) => !isLink(pair));
    const ofStatus = (status: Pair['status']): string[] =>
      files.filter((pair) => pair.status === status).map(({ file }) => file);
    const newAndGone = this.pairNewAndGone(ofStatus('removed'), ofStatus('added')).filter(
      (pair) => !this.isNewAndExcluded(pair),
    );
    const regular = [
      ...this.followingMajors(
        files.filter(({ status }) => status === 'modified'),
        newAndGone,
      ),
      ...newAndGone,
    ];
    const byFile = new Map(regular.map((pair) => [pair.file, pair]));
    const links = found
      .filter(isLink)
      .map((link) => this.asNewVersion(link))
      .filter((link) => !this.isToldByTarget(link, byFile));
    return [...regular, ...links]
      .map((pair) => ({
        ...pair,
        earlier: () => this.predecessors.withinMajor(pair.file).filter(({ file }) => file !== pair.before?.file),
      }))
      .sort((first, second) => (first.file < second.file ? -1 : 1));
  }

  private examine(path: string): Pair | undefined {
    const verdict = verdictOn(path, this.sides);
    if (verdict === 'no') return undefined;
    const old = attempt(() => this.locate(this.base, path));
    const before = old instanceof DriftError ? undefined : old;
    const holdsSchema = (located: Located | undefined): boolean => located?.side.holdsSchema(located.file) === true;
    const after = attempt(() => this.locate(this.head, path));
    if (after instanceof DriftError) {
      if (verdict === 'schema' || hasSchemaName(path) || holdsSchema(before)) this.errors.push(after);
      return undefined;
    }
    const wasSchema = before && (verdict === 'schema' || holdsSchema(before));
    if (!wasSchema && !(after && (verdict === 'schema' || holdsSchema(after)))) return undefined;
    if (!after) return removedPair(path, before as Located);
    if (!before) return addedPair(path, after);
    return {
      file: path,
      previous: path,
      status: 'modified',
      before,
      after,
      isNewMajor: isHigherMajor(before.file, after.file),
    };
  }

  /** A schema that the change both adds and excludes has no past to break. */
  private isNewAndExcluded({ file, status }: Pair): boolean {
    return status === 'added' && this.sides.policyFrom === 'head' && this.sides.selection.verdict(file) === 'no';
  }

  private locate(side: Side, path: string): Located | undefined {
    const file = side.has(path) ? realPath(side.revision, path) : undefined;
    return file === undefined || !side.store.isReadable(file) ? undefined : { side, file };
  }

  private pairNewAndGone(removed: readonly string[], added: readonly string[]): Pair[] {
    const { base, head } = this;
    const moves = new Moves(removed, added, evidenceOf(base), evidenceOf(head));
    moves.findCertain();
    const successors = new Map<string, Predecessor>();
    const findSuccessors = (isWanted: (earlier: Located) => boolean): void => {
      for (const file of [...moves.added]) {
        const earlier = this.predecessors.of(file);
        if (!earlier || !isWanted(earlier)) continue;
        if (moves.removed.has(earlier.file)) moves.pair(earlier.file, file);
        else if (moves.added.delete(file)) successors.set(file, earlier);
      }
    };
    // An earlier version at the base beats a resemblance; one that is itself new may have moved along with this file.
    findSuccessors(({ side }) => side === base);
    moves.findLikely();
    findSuccessors(() => true);
    const step = (file: string, before: Predecessor, status: Pair['status']): Pair => ({
      file,
      previous: before.file,
      status,
      before,
      after: { side: head, file },
      isNewMajor: before.isNewMajor,
      isGuess: moves.guesses.has(file),
    });
    return [
      ...[...moves.origins].map(([file, old]) =>
        step(file, { side: base, file: old, isNewMajor: isHigherMajor(old, file) }, 'renamed'),
      ),
      ...[...successors].map(([file, before]) => step(file, before, 'versioned')),
      ...[...moves.added].map((file) => addedPair(file, { side: head, file })),
      ...[...moves.removed].map((file) => removedPair(file, { side: base, file })),
    ];
  }

  private asNewVersion(link: Pair): Pair {
    const isVersion = link.status === 'added' && versionAt(link.file, this.head) !== undefined;
    const before = isVersion ? this.predecessors.of(link.file) : undefined;
    if (!before || before.file === link.after?.file) return link;
    return { ...link, previous: before.file, status: 'versioned', before, isNewMajor: before.isNewMajor };
  }

  /** A working copy such as `current.yaml` that takes on the `$id` of a new major version is that version. */
  private followingMajors(modified: readonly Pair[], others: readonly Pair[]): Pair[] {
    const idOf = (located: Located | undefined): string | undefined => {
      const root = located?.side.store.tryOpen(located.file)?.root;
      return root && declaredId(root);
    };
    const majors = new Set(present(others.filter(({ isNewMajor }) => isNewMajor).map(({ after }) => idOf(after))));
    if (majors.size === 0) return [...modified];
    return modified.map((pair) => {
      const [from = '', to = ''] = [idOf(pair.before), idOf(pair.after)];
      return { ...pair, isNewMajor: majors.has(to) && isHigherMajor(from, to) };
    });
  }

  /** Whether the report on a symlink's target already says all that the link would. */
  private isToldByTarget({ file, before, after }: Pair, regular: Map<string, Pair>): boolean {
    const target = (after ?? before) as Located;
    if (!before || !after || before.file === after.file) {
      return target.file !== file && verdictOn(target.file, this.sides) !== 'no';
    }
    const told = regular.get(after.file);
    return (
      told?.previous === before.file ||
      (told?.status === 'versioned' && versionStep(before.file, after.file) !== undefined)
    );
  }
}

function evidenceOf({ store }: Side): Evidence {
  return { rootOf: (file) => store.tryOpen(file)?.root, textOf: (file) => store.text(file) };
}
