import type { SchemaNode } from '../../documents/node.js';
import { LIMITS } from '../../support/limits.js';
import type { Facts } from './facts.js';

const NO_LOOP = Number.POSITIVE_INFINITY;

interface SchemaInProgress {
  readonly facts: Facts;
  /** The other schemas on the loops that come back to this one. */
  readonly loop?: ReadonlySet<SchemaNode>;
}

/**
 * Remembers the facts of each schema. Schemas can apply one another in a loop, as a subtype that extends its own union
 * does. Where such a loop is cut depends on where it was entered, so what is read inside it serves only that entry.
 */
export class FactCache {
  private readonly finished = new Map<SchemaNode, SchemaInProgress>();
  private readonly open: SchemaNode[] = [];
  /** What was read inside a loop that is still open, each with the depth that the loop comes back to. */
  private readonly inLoops = new Map<SchemaNode, { readonly facts: Facts; readonly depth: number }>();
  private loopDepth = NO_LOOP;

  recall(node: SchemaNode, read: () => Facts): Facts {
    const { facts, loop } = this.finished.get(node) ?? {};
    if (facts && !(loop && this.open.some((schema) => loop.has(schema)))) return facts;
    const inLoop = this.inLoops.get(node);
    if (!inLoop) return this.readAnew(node, read);
    this.loopDepth = Math.min(this.loopDepth, inLoop.depth);
    return inLoop.facts;
  }

  /** Whether `target` is being read already, so that following a `$ref` to it would never end. */
  loopsBackTo(target: SchemaNode): boolean {
    const depth = this.open.indexOf(target);
    if (depth !== -1) this.loopDepth = Math.min(this.loopDepth, depth);
    return depth !== -1;
  }

  private readAnew(node: SchemaNode, read: () => Facts): Facts {
    if (this.open.length > LIMITS.referenceChain) {
      throw node.error(`schemas apply one another deeper than the limit of ${LIMITS.referenceChain} levels`);
    }
    const [depth, outerLoopDepth, earlier] = [this.open.push(node) - 1, this.loopDepth, this.inLoops.size];
    this.loopDepth = NO_LOOP;
    try {
      const facts = read();
      if (this.loopDepth < depth) this.inLoops.set(node, { facts, depth: this.loopDepth });
      else this.finished.set(node, this.loopDepth === NO_LOOP ? { facts } : { facts, loop: this.closeLoop(earlier) });
      return facts;
    } finally {
      this.open.pop();
      this.loopDepth = Math.min(outerLoopDepth, this.loopDepth < depth ? this.loopDepth : NO_LOOP);
    }
  }

  /** Forgets what was read inside the loop, which is all but the first `earlier` entries. */
  private closeLoop(earlier: number): Set<SchemaNode> {
    const loop = new Set([...this.inLoops.keys()].slice(earlier));
    for (const schema of loop) this.inLoops.delete(schema);
    return loop;
  }
}
