import type { Correspondence } from '../../diff/unchanged.js';
import { followMove, isSamePlace, Unchanged } from '../../diff/unchanged.js';
import type { SchemaNode } from '../../documents/node.js';
import { unreadKeywords } from '../../mapping/options.js';
import type { Pair } from '../../project/pairing/pairer.js';
import type { Side } from '../../project/sides/side.js';
import { getOrCreate, present } from '../../support/collections.js';

/** Lets the comparisons of a run share what they found to be the same on both sides. */
export class UnchangedCache {
  private readonly inPlace = new Map<Side, Unchanged>();
  /** For the schemas of one file that has moved or has a new version. */
  private readonly moved = new Map<string, Unchanged>();

  constructor(private readonly head: Side) {}

  between(side: Side, before: SchemaNode, after: SchemaNode): Unchanged {
    const create = (corresponds: Correspondence): Unchanged =>
      new Unchanged(
        [side.mapper.resolver, this.head.mapper.resolver],
        corresponds,
        unreadKeywords(this.head.config.options),
      );
    if (isSamePlace(before, after)) return getOrCreate(this.inPlace, side, () => create(isSamePlace));
    if (before.pointer !== after.pointer) return create(followMove(before, after));
    return getOrCreate(this.moved, `${side === this.head} ${before.file}\0${after.file}`, () =>
      create(followMove(before, after)),
    );
  }

  /** Lets go of the nodes of each of a pair's files that is one schema. */
  release({ before, after }: Pair): void {
    for (const { side, file } of present([before, after]).filter(({ isWhole }) => isWhole)) {
      side.store.close(file);
      this.inPlace.get(side)?.forget(file);
      this.moved.clear();
    }
  }
}
