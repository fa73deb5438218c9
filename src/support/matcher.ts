import { append, NONE } from './collections.js';

/** One kind of evidence that a new thing is an old one. Only things that share a key can be paired. */
export interface Pass<T> {
  keysOf(item: T): readonly (string | undefined)[];
  /**
   * What happens when several things have one key: `none` of them is paired, they are paired in their `order`,
   * or those with the `best` score are.
   */
  readonly among: 'none' | 'order' | 'best';
  /** Two things are no pair unless this is above 0. */
  score?(before: T, after: T): number;
  /** A key that more old things have is ignored: it says little, and scoring them all takes time by the square. */
  readonly maxHolders?: number;
}

/** Finds out which old thing each new one is. Each is paired at most once, so passes go from strong evidence to weak. */
export class Matcher<T> {
  /** New → old. */
  readonly origins = new Map<T, T>();
  private readonly taken = new Set<T>();

  isFree(item: T): boolean {
    return !this.taken.has(item);
  }

  pair(before: T, after: T): void {
    this.origins.set(after, before);
    this.taken.add(before).add(after);
  }

  run(passes: readonly Pass<T>[], old: readonly T[], next: readonly T[]): this {
    for (const pass of passes) {
      const [befores, afters] = [old, next].map((items) => items.filter((item) => this.isFree(item))) as [T[], T[]];
      if (befores.length === 0 || afters.length === 0) break;
      const scored = candidatesOf(pass, befores, afters).map(([before, after]) => ({
        before,
        after,
        score: pass.score?.(before, after) ?? 1,
      }));
      for (const { before, after, score } of scored.sort((first, second) => second.score - first.score))
        if (score > 0 && this.isFree(before) && this.isFree(after)) this.pair(before, after);
    }
    return this;
  }
}

function candidatesOf<T>(pass: Pass<T>, old: readonly T[], next: readonly T[]): [before: T, after: T][] {
  const [had, have] = [holdersOf(pass, old), holdersOf(pass, next)];
  const partners = new Map<T, Set<T>>(next.map((after) => [after, new Set()]));
  for (const [key, afters] of have) {
    const befores = had.get(key) ?? NONE;
    if (befores.length > (pass.maxHolders ?? befores.length)) continue;
    if (pass.among === 'none' && befores.length + afters.length > 2) continue;
    for (const [index, after] of afters.entries())
      for (const before of pass.among === 'best' ? befores : befores.slice(index, index + 1))
        partners.get(after)?.add(before);
  }
  return [...partners].flatMap(([after, befores]) => [...befores].map((before): [T, T] => [before, after]));
}

export function holdersOf<T>({ keysOf }: Pick<Pass<T>, 'keysOf'>, items: readonly T[]): Map<string, T[]> {
  const holders = new Map<string, T[]>();
  for (const item of items) for (const key of new Set(keysOf(item))) if (key !== undefined) append(holders, key, item);
  return holders;
}

/** From 0 for nothing in common to 1 for the same members. */
export function overlap(first: ReadonlySet<string>, second: ReadonlySet<string>): number {
  let shared = 0;
  for (const member of first) if (second.has(member)) shared++;
  return shared === 0 ? 0 : (2 * shared) / (first.size + second.size);
}
