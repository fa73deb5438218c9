import { getOrCreate, uniqueBy } from '../collections.js';
import type { Part } from '../containers/container.js';
import { DEFINITIONS, targetsUsedBy } from '../containers/definitions.js';
import type { SchemaNode } from '../documents/node.js';
import { attempt, DriftError } from '../errors.js';
import type { Located } from '../pairing/pair.js';
import type { Side } from '../sides/side.js';
import type { Wishes } from './wishes.js';

/** What the schemas of one side reach through their `$ref`s. */
interface Uses {
  readonly outsideBundles: ReadonlySet<SchemaNode>;
  readonly byDefinition: ReadonlyMap<SchemaNode, ReadonlySet<SchemaNode>>;
}

/** Knows which definitions of a bundle are reached from a schema of another file that is checked. Those are judged there. */
export class Libraries {
  private readonly uses = new Map<Side, Uses>();

  constructor(
    private readonly checked: readonly Located[],
    private readonly wishes: Wishes,
  ) {}

  isUsed({ side, file, part }: Located): boolean {
    if (!part || side.containerOf(file) !== DEFINITIONS) return false;
    const { outsideBundles, byDefinition } = getOrCreate(this.uses, side, () => this.findUses(side));
    const definition = part.root();
    if (outsideBundles.has(definition)) return true;
    // Definitions that use one another cannot each leave it to the other.
    for (const [user, reached] of byDefinition)
      if (user.file !== file && reached.has(definition) && !byDefinition.get(definition)?.has(user)) return true;
    return false;
  }

  private findUses(side: Side): Uses {
    const files = uniqueBy(
      this.checked.filter((each) => each.side === side && side.store.mentions(each.file, 'refs').length > 0),
      ({ file }) => file,
    );
    const schemasOf = (areBundles: boolean): SchemaNode[] =>
      files
        .filter(({ file }) => (side.containerOf(file) === DEFINITIONS) === areBundles)
        .flatMap((each) => this.schemasIn(each));
    const targets = new Map<SchemaNode, SchemaNode[]>();
    const reachedFrom = (starts: readonly SchemaNode[]): Set<SchemaNode> => {
      const reached = new Set(starts);
      for (const schema of reached)
        for (const target of getOrCreate(targets, schema, () => targetsUsedBy(schema, side.mapper.resolver)))
          reached.add(target);
      return reached;
    };
    return {
      outsideBundles: reachedFrom(schemasOf(false)),
      byDefinition: new Map(schemasOf(true).map((definition) => [definition, reachedFrom([definition])])),
    };
  }

  private schemasIn(located: Located): SchemaNode[] {
    const { side, file } = located;
    const isExcluded = (part: Part): boolean => this.wishes.excludes(file, part);
    return this.wishes
      .waysToTake([located])
      .map((selectors) => side.contentsOf(file, selectors, isExcluded))
      .flatMap((contents) => contents?.parts.filter((part) => part.isEntry && !isExcluded(part)) ?? [undefined])
      .map((part) => attempt(() => side.rootOf({ file, part })))
      .filter((root): root is SchemaNode => !(root instanceof DriftError));
  }
}
