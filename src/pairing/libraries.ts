import { getOrCreate, uniqueBy } from '../collections.js';
import { DEFINITIONS, targetsIn } from '../containers/definitions.js';
import type { Located } from './pair.js';
import type { Side } from './side.js';

/** Knows which definitions of a bundle the other files that are being checked refer to. Those are judged there. */
export class Libraries {
  /** By the id of each node that a `$ref` leads to, and by its file, the other files that have such a `$ref`. */
  private readonly users = new Map<Side, Map<string, Set<string>>>();

  constructor(private readonly checked: readonly Located[]) {}

  isUsed({ side, file, part }: Located): boolean {
    if (!part || side.containerOf(file) !== DEFINITIONS) return false;
    const users = getOrCreate(this.users, side, () => this.findUsers(side));
    // Two bundles that use each other cannot each leave it to the other.
    const isMutual = (user: string): boolean =>
      side.containerOf(user) === DEFINITIONS && users.get(user)?.has(file) === true;
    return [...(users.get(part.root().id) ?? [])].some((user) => !isMutual(user));
  }

  private findUsers(side: Side): Map<string, Set<string>> {
    const users = new Map<string, Set<string>>();
    for (const { file } of uniqueBy(
      this.checked.filter((each) => each.side === side),
      (each) => each.file,
    )) {
      const root = side.store.mentions(file, 'refs').length > 0 ? side.store.tryOpen(file)?.root : undefined;
      for (const target of root ? targetsIn(root, side.mapper.resolver) : []) {
        if (target.file === file) continue;
        for (const key of [target.id, target.file]) getOrCreate(users, key, () => new Set()).add(file);
      }
    }
    return users;
  }
}
