import type { SchemaNode } from '../documents/node.js';
import type { Budget } from '../mapping/facts/budget.js';
import type { Slot } from '../mapping/graph.js';
import { isContainer } from '../mapping/graph.js';
import { NONE, present } from '../support/collections.js';
import type { Scalar, ValueChange } from './change.js';
import type { ComparisonOptions } from './compare.js';

/** Each value with the place that lists it. Undefined where any value is allowed. */
type Listed = ReadonlyMap<Scalar, SchemaNode> | undefined;

/** The values that a place with a closed list loses and gains. */
export function compareValues(before: Slot, after: Slot, { wants, budget }: ComparisonOptions): ValueChange[] {
  const kinds = (['value-removed', 'value-added'] as const).filter(wants);
  const old = kinds.length > 0 && !isContainer(after.type) ? listedAt(before, budget) : undefined;
  const next = old && listedAt(after, budget);
  if (!old || !next) return [];
  const [leaving, arriving] = [
    [...old.keys()].filter((value) => !next.has(value)),
    [...next.keys()].filter((value) => !old.has(value)),
  ];
  return kinds.flatMap((kind) => {
    const node = kind === 'value-removed' ? old.get(leaving[0] as Scalar) : next.get(arriving[0] as Scalar);
    return node ? { kind, leaving, arriving, node, inside: NONE } : [];
  });
}

function listedAt({ alternatives, refs }: Slot, budget: Budget): Listed {
  const known = new Map<SchemaNode, Listed>();
  const listedIn = (schema: SchemaNode): Listed => {
    if (known.has(schema)) return known.get(schema);
    known.set(schema, undefined);
    budget.spend(1);
    const own = present([
      schema.get('enum')?.items(),
      schema.get('const') && [schema.get('const') as SchemaNode],
      schema.get('type')?.value === 'null' ? NONE : undefined,
    ]);
    const target = refs.find(({ ref }) => ref.parent?.isSame(schema))?.target;
    const unions = present([schema.get('anyOf'), schema.get('oneOf')]).map((union) =>
      inAny(union.items().map(listedIn)),
    );
    const result = inAll([
      ...own.map(scalarsAmong),
      ...present([target, ...(schema.get('allOf')?.items() ?? NONE)]).map(listedIn),
      ...unions,
    ]);
    known.set(schema, result);
    return result;
  };
  return inAny(alternatives.map(({ all }) => inAll(all.map(listedIn))));
}

function scalarsAmong(nodes: readonly SchemaNode[]): Listed {
  return new Map(nodes.flatMap((node) => (typeof node.value === 'object' ? [] : [[node.value, node]])));
}

function inAll(lists: readonly Listed[]): Listed {
  const [first, ...others] = present(lists);
  return first && new Map([...first].filter(([value]) => others.every((other) => other.has(value))));
}

function inAny(lists: readonly Listed[]): Listed {
  return lists.length === 0 || lists.includes(undefined)
    ? undefined
    : new Map(present(lists).flatMap((list) => [...list]));
}
