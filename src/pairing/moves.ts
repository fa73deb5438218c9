import { append, getOrCreate, groupBy, maxBy } from '../collections.js';
import { withoutExtension } from '../documents/file-names.js';
import { declaredId } from '../documents/identifiers.js';
import { isObject } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { forEachSubschema } from '../documents/subschemas.js';
import { nameOf, sharedPrefixLength } from '../revisions/paths.js';
import { versionStep } from './versions.js';

const MIN_SIMILARITY = 0.6;
const SAME_NAME_BONUS = 0.35;
const OTHER_IDENTITY_MALUS = 0.3;
// A property that this many removed schemas share says nothing about which one moved.
const MAX_HOLDERS = 50;

/** What tells a removed or an added schema from others, by the path that it is known by. */
export interface Evidence {
  /** Undefined when it cannot be parsed. */
  rootOf(path: string): SchemaNode | undefined;
  textOf(path: string): string | undefined;
  /** For a schema that is known by a name in whichever file it stands, and shares that name with none of its side. */
  nameOf?(path: string): string | undefined;
}

/** Pairs removed schemas with added ones, the surest evidence first. */
export class Moves {
  /** New path → old path. */
  readonly origins = new Map<string, string>();
  /** The new paths for whose move nothing but likeness speaks. */
  readonly guesses = new Set<string>();
  readonly removed: Set<string>;
  readonly added: Set<string>;

  constructor(
    removed: Iterable<string>,
    added: Iterable<string>,
    private readonly base: Evidence,
    private readonly head: Evidence,
  ) {
    this.removed = new Set(removed);
    this.added = new Set(added);
  }

  pair(from: string, to: string): void {
    this.origins.set(to, from);
    this.removed.delete(from);
    this.added.delete(to);
  }

  findCertain(): void {
    this.pairBy((_side, file) => withoutExtension(file));
    this.findNamesakes();
    this.pairBy((side, file) => side.textOf(file));
  }

  /** A name is common enough to be taken anew, so most of the properties must stay too. */
  findNamesakes(): void {
    this.pairBy(
      (side, file) => side.nameOf?.(file),
      (old, file) => overlap(propertyNames(this.base, old), propertyNames(this.head, file)) >= MIN_SIMILARITY,
    );
  }

  findLikely(): void {
    this.pairBy((side, file) => {
      const root = side.rootOf(file);
      return root && declaredId(root);
    });
    if (this.removed.size > 0) this.pairBySimilarity();
  }

  /** Two versions of one schema are no move, even if they are alike: a third may lie between them. */
  private pairBy(
    keyOf: (side: Evidence, file: string) => string | undefined,
    fits = (_old: string, _file: string): boolean => true,
  ): void {
    if (this.removed.size === 0 || this.added.size === 0) return;
    const groups = groupBy(this.removed, (file) => keyOf(this.base, file));
    const byName = new Map<string | undefined, Map<string, string[]>>();
    for (const file of [...this.added]) {
      const key = keyOf(this.head, file);
      const alike = key === undefined ? [] : (groups.get(key) ?? []);
      const namesakes = getOrCreate(byName, key, () => groupBy(alike, nameOf)).get(nameOf(file));
      const free = (files: readonly string[]): string[] =>
        files.filter((old) => this.removed.has(old) && !versionStep(old, file) && fits(old, file));
      const origin = maxBy(free(namesakes ?? []), (old) => sharedEnding(old, file)) ?? free(alike)[0];
      if (origin !== undefined) this.pair(origin, file);
    }
  }

  /** Events of one team share their envelope, so what they call themselves counts. */
  private claimToDiffer(old: string, file: string): boolean {
    const [before, after] = [this.base.rootOf(old), this.head.rootOf(file)];
    return [['$id'], ['id'], ['title'], ['self', 'name']].some((path) => {
      const [first, second] = [before?.at(path)?.value, after?.at(path)?.value];
      return typeof first === 'string' && typeof second === 'string' && first !== second;
    });
  }

  private pairBySimilarity(): void {
    const traits = new Map([...this.removed].map((file) => [file, propertyNames(this.base, file)]));
    const holders = new Map<string, string[]>();
    for (const [file, names] of traits)
      for (const trait of [...names, ...pathEndings(file)]) append(holders, trait, file);
    const scored = [...this.added].flatMap((file) => {
      const names = propertyNames(this.head, file);
      const lists = [...names, ...pathEndings(file)].map((trait) => holders.get(trait) ?? []);
      const candidates = new Set(lists.filter((list) => list.length <= MAX_HOLDERS).flat());
      return [...candidates].map((old) => {
        const isNamesake = withoutExtension(nameOf(old)) === withoutExtension(nameOf(file));
        const bonus = isNamesake ? SAME_NAME_BONUS : this.claimToDiffer(old, file) ? -OTHER_IDENTITY_MALUS : 0;
        const likeness = overlap(traits.get(old) as Set<string>, names);
        const isGuess = !isNamesake || likeness < MIN_SIMILARITY;
        return { old, file, isGuess, score: likeness + bonus + sharedEnding(old, file) / 100 };
      });
    });
    for (const { old, file, isGuess, score } of scored.sort((first, second) => second.score - first.score)) {
      if (score < MIN_SIMILARITY || !this.removed.has(old) || !this.added.has(file)) continue;
      this.pair(old, file);
      if (isGuess) this.guesses.add(file);
    }
  }
}

function sharedEnding(first: string, second: string): number {
  return sharedPrefixLength(first.split('/').reverse(), second.split('/').reverse());
}

function pathEndings(file: string): string[] {
  const segments = withoutExtension(file).split('/');
  return [1, 2, 3].map((length) => `\0${segments.slice(-length).join('/')}`);
}

function propertyNames(side: Evidence, file: string): Set<string> {
  const names = new Set<string>();
  const root = side.rootOf(file);
  if (!root) return names;
  forEachSubschema(root, ({ properties }) => {
    if (isObject(properties)) for (const name in properties) names.add(name);
  });
  return names;
}

/** From 0 for no name in common to 1 for the same names. */
function overlap(first: Set<string>, second: Set<string>): number {
  if (first.size + second.size === 0) return 0.3;
  return (2 * [...first].filter((name) => second.has(name)).length) / (first.size + second.size);
}
