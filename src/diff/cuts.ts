import type { Slot } from '../mapping/graph.js';
import { isContainer, reenters } from '../mapping/graph.js';
import type { Step } from './change.js';
import type { Cut, Link } from './links.js';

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
