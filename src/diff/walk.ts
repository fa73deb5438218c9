import type { SchemaNode } from '../documents/node.js';
import { isContainer, reenters, type Slot, tooManyLevels } from '../mapping/graph.js';
import { NONE } from '../support/collections.js';
import { LIMITS } from '../support/limits.js';
import { type Column, lastStep, type Observation, type Step } from './change.js';
import type { ContainerPair, Cut, Link, Links } from './links.js';

export interface WalkResult {
  readonly observed: (Column & Observation)[];
  /** A `description` changed, which is no finding but is a new version of the Spark schema. */
  readonly commentsDiffer: boolean;
}

interface Visit {
  readonly link: Link;
  readonly parent: Visit | undefined;
  readonly depth: number;
  /** It or a column above it is declared in another place than before, so recursion may be cut elsewhere below. */
  readonly hasMoved: boolean;
}

// Past this, each further change of a schema with too many paths is listed once.
const PLENTY_OF_CHANGES = 5000;

/**
 * The changes between two type graphs, shortest paths first. Every column is listed where that is feasible.
 * Where shared definitions multiply the paths, each pair of definitions is entered a bounded number of times.
 */
export function walk(links: Links, root: Link): WalkResult {
  return (
    new Walk(links, Number.POSITIVE_INFINITY).run(root) ??
    (new Walk(links, LIMITS.pathsPerChange).run(root) as WalkResult)
  );
}

class Walk {
  private readonly observed: WalkResult['observed'] = [];
  private readonly entries = new Map<ContainerPair, number>();
  private readonly listed = new Map<object, number[]>();
  private readonly cutShort = new Set<object>();
  private readonly queue: Visit[] = [];
  /** Where each pair was first cut short by recursion on both sides alike. */
  private readonly loops = new Map<ContainerPair, Visit>();
  private repeats = 0;

  constructor(
    private readonly links: Links,
    private readonly pathLimit: number,
  ) {}

  /** Without a path limit, gives up when the paths prove too many. */
  run(root: Link): WalkResult | undefined {
    const opened = new Set<ContainerPair>();
    let commentsDiffer = false;
    this.arrive({ link: root, parent: undefined, depth: 0, hasMoved: false });
    for (const arrival of this.queue) {
      const pair = arrival.link.below as ContainerPair;
      const children = this.links.open(pair, arrival.depth === 0, arrival.hasMoved);
      this.links.comparison.budget.spend(children.length / 10);
      commentsDiffer ||= pair.commentsDiffer === true;
      for (const observation of pair.observations ?? NONE) this.list(observation, arrival);
      const isFirstEntry = !opened.has(pair);
      opened.add(pair);
      for (const child of children) {
        const hasMoved = arrival.hasMoved || this.links.isDeclaredElsewhere(child.step);
        if (!isFirstEntry && this.isExhausted(child)) continue;
        const cut = cutOf(child, arrival);
        const next = {
          link: cut ? this.links.cut(child, cut) : child,
          parent: arrival,
          depth: arrival.depth + 1,
          hasMoved,
        };
        if (cut === 'alike' && child.below && !this.loops.has(child.below)) this.loops.set(child.below, next);
        this.arrive(next);
      }
      if (this.repeats > LIMITS.repeatedPaths && !Number.isFinite(this.pathLimit)) return undefined;
    }
    if (this.loops.size > 0) this.lookIntoLoops(opened);
    for (const change of this.cutShort) {
      const last = this.listed.get(change)?.at(-1) as number;
      this.observed[last] = { ...(this.observed[last] as Column & Observation), more: true };
    }
    return { observed: this.observed, commentsDiffer };
  }

  /** A recursive column mostly repeats one above it, whose changes are reported there. But it may be a subtype with fields of its own. */
  private lookIntoLoops(opened: ReadonlySet<ContainerPair>): void {
    const told = new Set(this.observed.map((each) => ('edit' in each ? each.edit : lastStep(each).before?.node)));
    const compared = new Set([...opened].flatMap(sourcesOf));
    for (const [pair, arrival] of this.loops) {
      if (opened.has(pair) || this.links.isUnchanged(arrival.link)) continue;
      const hasOwnColumns = pair.after.kind !== 'struct' || !sourcesOf(pair).every((source) => compared.has(source));
      for (const observation of hasOwnColumns ? this.links.compareAsJson(pair) : this.links.compareOtherKeys(pair)) {
        const change = changeOf(observation);
        if (!told.has(change)) this.list(observation, arrival);
        told.add(change);
      }
    }
  }

  private get limit(): number {
    return Number.isFinite(this.pathLimit) && this.observed.length > PLENTY_OF_CHANGES ? 1 : this.pathLimit;
  }

  private isExhausted({ observations, below }: Link): boolean {
    return observations.length === 0 && (this.entries.get(below as ContainerPair) ?? 0) > this.limit;
  }

  private arrive(arrival: Visit): void {
    const { observations, below, step } = arrival.link;
    for (const observation of observations) this.list(observation, arrival);
    // The text of a root is the whole file, of which its columns need only a part.
    if (!below || (arrival.parent && !arrival.hasMoved && this.links.isUnchanged(arrival.link))) return;
    if (arrival.depth > LIMITS.columnDepth) throw tooManyLevels(step.after as Slot);
    const entries = this.entries.get(below) ?? 0;
    // One entry more than is listed tells whether there are more.
    if (entries > this.limit) return;
    if (entries > 0) this.repeats++;
    this.entries.set(below, entries + 1);
    this.queue.push(arrival);
  }

  private list(observation: Observation, arrival: Visit): void {
    const change = changeOf(observation);
    const positions = this.listed.get(change) ?? [];
    if (positions.length >= (change === observation ? this.limit : Math.min(this.limit, LIMITS.pathsPerChange))) {
      this.cutShort.add(change);
      return;
    }
    const path: Step[] = [];
    for (let at: Visit | undefined = arrival; at; at = at.parent) path.push(at.link.step);
    const { before, after } = arrival.link;
    // V8 is thirty times as slow to add keys after a spread.
    positions.push(this.observed.push({ path: path.reverse(), before, after, more: false, ...observation }) - 1);
    this.listed.set(change, positions);
  }
}

function sourcesOf({ before, after }: ContainerPair): SchemaNode[] {
  return [before, after].flatMap((type) => (type && isContainer(type) ? type.sources : NONE));
}

function changeOf(observation: Observation): object {
  return ('edit' in observation && observation.edit) || observation;
}

/** A column, and the way to it from the root. */
export interface LinkPath {
  readonly link: Link;
  readonly parent: LinkPath | undefined;
}

/** Whether recursion makes JSON text of a column on this path, and on which side. */
export function cutOf(link: Link, parent: LinkPath): Cut | undefined {
  const [before, after] = [reentered(link, parent, 'before'), reentered(link, parent, 'after')];
  if (after && (before === after || !link.before)) return 'alike';
  if (before && after) return 'apart';
  return before ? 'before' : after && 'after';
}

/** The nearest step, from the link's own upwards, whose slot the link's type has again. */
function reentered(link: Link, parent: LinkPath, side: 'before' | 'after'): Step | undefined {
  const type = link[side];
  if (!type || !isContainer(type)) return undefined;
  if (reenters(type, link.step[side] as Slot)) return link.step;
  for (let at: LinkPath | undefined = parent; at; at = at.parent) {
    const slot = at.link.step[side];
    if (slot && reenters(type, slot)) return at.link.step;
  }
  return undefined;
}
