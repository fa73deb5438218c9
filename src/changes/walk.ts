import { LIMITS } from '../limits.js';
import { isContainer, reenters, type Slot, tooManyLevels } from '../mapping/graph.js';
import type { Change, Difference, Step } from './change.js';
import type { Link, Links, Pair } from './links.js';

export interface TypeChanges {
  readonly changes: Change[];
  /** A `description` changed, which is no finding but is a new version of the Spark schema. */
  readonly commentsDiffer: boolean;
}

interface Arrival {
  readonly link: Link;
  readonly parent: Arrival | undefined;
  readonly depth: number;
}

// Past this, each further change of a schema with too many paths is listed once.
const PLENTY_OF_CHANGES = 5000;

/**
 * The changes between two type graphs, shortest paths first. Every column is listed where that is feasible.
 * Where shared definitions multiply the paths, each pair of definitions is entered a bounded number of times.
 */
export function walk(links: Links, before: Slot | undefined, after: Slot): TypeChanges {
  const root = links.root(before, after);
  return (
    new Walk(links, Number.POSITIVE_INFINITY).run(root) ??
    (new Walk(links, LIMITS.pathsPerChange).run(root) as TypeChanges)
  );
}

class Walk {
  private readonly changes: Change[] = [];
  private readonly entries = new Map<Pair, number>();
  private readonly listed = new Map<Difference, number[]>();
  private readonly cutShort = new Set<Difference>();
  private readonly queue: Arrival[] = [];
  private repeats = 0;

  constructor(
    private readonly links: Links,
    private readonly pathLimit: number,
  ) {}

  /** Without a path limit, gives up when the paths prove too many. */
  run(root: Link): TypeChanges | undefined {
    const opened = new Set<Pair>();
    let commentsDiffer = false;
    this.arrive({ link: root, parent: undefined, depth: 0 });
    for (const arrival of this.queue) {
      if (this.repeats > LIMITS.repeatedPaths && !Number.isFinite(this.pathLimit)) return undefined;
      const pair = arrival.link.below as Pair;
      const children = this.links.open(pair, arrival.depth === 0);
      commentsDiffer ||= pair.commentsDiffer === true;
      if (pair.reordered) this.list(pair.reordered, arrival);
      const isFirstEntry = !opened.has(pair);
      opened.add(pair);
      for (const link of children) {
        if (isFirstEntry || !this.isExhausted(link))
          this.arrive({ link: this.onPath(link, arrival), parent: arrival, depth: arrival.depth + 1 });
      }
    }
    for (const difference of this.cutShort) {
      const last = this.listed.get(difference)?.at(-1) as number;
      this.changes[last] = { ...(this.changes[last] as Change), more: true };
    }
    return { changes: this.changes, commentsDiffer };
  }

  private get limit(): number {
    return Number.isFinite(this.pathLimit) && this.changes.length > PLENTY_OF_CHANGES ? 1 : this.pathLimit;
  }

  private isExhausted({ differences, below }: Link): boolean {
    return differences.length === 0 && (this.entries.get(below as Pair) ?? 0) > this.limit;
  }

  private arrive(arrival: Arrival): void {
    const { differences, below, step } = arrival.link;
    for (const difference of differences) this.list(difference, arrival);
    if (!below) return;
    if (arrival.depth > LIMITS.columnDepth) throw tooManyLevels(step.after as Slot);
    const entries = this.entries.get(below) ?? 0;
    // One entry more than is listed tells whether there are more.
    if (entries > this.limit) return;
    if (entries > 0) this.repeats++;
    this.entries.set(below, entries + 1);
    this.queue.push(arrival);
  }

  private list(difference: Difference, arrival: Arrival): void {
    const positions = this.listed.get(difference) ?? [];
    if (positions.length >= this.limit) {
      this.cutShort.add(difference);
      return;
    }
    const path: Step[] = [];
    for (let at: Arrival | undefined = arrival; at; at = at.parent) path.push(at.link.step);
    const { before, after } = arrival.link;
    // V8 is thirty times as slow to add keys after a spread.
    positions.push(this.changes.push({ path: path.reverse(), before, after, more: false, ...difference }) - 1);
    this.listed.set(difference, positions);
  }

  private onPath(link: Link, parent: Arrival): Link {
    const [before, after] = [reentered(link, parent, 'before'), reentered(link, parent, 'after')];
    if (before && after) return this.links.cut(link, before === after ? 'alike' : 'apart');
    return before || after ? this.links.cut(link, before ? 'before' : 'after') : link;
  }
}

/** The nearest step, from the link's own upwards, whose slot the link's type has again. */
function reentered(link: Link, parent: Arrival, side: 'before' | 'after'): Step | undefined {
  const type = link[side];
  if (!type || !isContainer(type)) return undefined;
  if (reenters(type, link.step[side] as Slot)) return link.step;
  for (let at: Arrival | undefined = parent; at; at = at.parent) {
    const slot = at.link.step[side];
    if (slot && reenters(type, slot)) return at.link.step;
  }
  return undefined;
}
