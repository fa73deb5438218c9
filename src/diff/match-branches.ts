import { contentOf, type Shape } from '../mapping/content.js';
import type { Budget } from '../mapping/facts/budget.js';
import { getOrCreate, groupBy, maxBy, unique } from '../support/collections.js';
import type { Pass } from '../support/matcher.js';
import { Matcher } from '../support/matcher.js';

export interface BranchMatch {
  readonly before: Shape | undefined;
  readonly after: Shape | undefined;
  /** What people call the old branch, where there are several. */
  readonly name: string | undefined;
}

const TRAIT_DEPTH = 3;
const MAX_TRAITS = 500;

/** Pairs the objects, or the arrays, of two unions: by discriminator, by `$ref`, by likeness, and never by position. */
export function matchBranches(before: readonly Shape[], after: readonly Shape[], budget: Budget): BranchMatch[] {
  if (before.length <= 1 && after.length <= 1) return [{ before: before[0], after: after[0], name: undefined }];
  const discriminators = discriminatorsOf([before, after]);
  const tagOf = (shape: Shape): readonly string[] | undefined => shape.constants().get(discriminators[0] as string);
  const exactly = (keyOf: (shape: Shape) => string | undefined): Pass<Shape> => ({
    keysOf: (shape) => [keyOf(shape)],
    among: 'none',
  });
  const traits = new Map<Shape, Set<string>>();
  const likeness = (old: Shape, next: Shape): number => {
    const [oldTag, newTag] = [tagOf(old), tagOf(next)];
    if (oldTag && newTag && !oldTag.some((value) => newTag.includes(value))) return 0;
    const [first, second] = [old, next].map((shape) => getOrCreate(traits, shape, () => traitsOf(shape))) as [
      Set<string>,
      Set<string>,
    ];
    budget.spend(1 + first.size / 20);
    return (1 + 2 * [...first].filter((trait) => second.has(trait)).length) / (1 + first.size + second.size);
  };
  const matcher = new Matcher<Shape>().run(
    [
      exactly((shape) => tagOf(shape) && JSON.stringify(discriminators.map((key) => shape.constants().get(key)))),
      exactly((shape) => tagOf(shape)?.join()),
      exactly(({ ref }) => ref),
      exactly(({ node }) => node.text),
      { keysOf: () => [''], among: 'best', score: likeness },
    ],
    before,
    after,
  );
  const partners = new Map([...matcher.origins].map(([next, old]) => [old, next]));
  // Two branches may have been merged into one.
  for (const old of before.filter((shape) => matcher.isFree(shape))) {
    const holders = after.filter((next) => likeness(old, next) > 0 && hasStepsOf(old, next));
    const holder = maxBy(holders, (next) => likeness(old, next));
    if (holder) partners.set(old, holder);
  }

  const refs = groupBy(before, ({ ref }) => ref);
  const nameOf = (shape: Shape): string | undefined =>
    tagName(tagOf(shape)) ?? (refs.get(shape.ref)?.length === 1 ? refName(shape.ref) : undefined) ?? titleOf(shape);
  return [
    ...before.map((old) => ({ before: old, after: partners.get(old), name: nameOf(old) })),
    ...after
      .filter((next) => matcher.isFree(next))
      .map((next) => ({ before: undefined, after: next, name: undefined })),
  ];
}

/** The members whose constant tells the branches of one side apart, the one that tells most first. */
function discriminatorsOf(sides: readonly (readonly Shape[])[]): string[] {
  const counts = sides.flatMap((shapes) => {
    const constants = shapes.flatMap((shape) => [...shape.constants()].filter(([, values]) => values.length === 1));
    return [...groupBy(constants, ([key]) => key)].map(([key, entries]) => ({
      key,
      count: unique(entries.map(([, [value]]) => value)).length,
    }));
  });
  const telling = counts.filter(({ count }) => count > 1);
  return unique(telling.sort((a, b) => b.count - a.count || (a.key < b.key ? -1 : 1)).map(({ key }) => key));
}

/** The paths near the top of a branch, each alone and with its kinds. */
function traitsOf(root: Shape): Set<string> {
  const traits = new Set([...root.constants()].map((entry) => JSON.stringify(entry)));
  const pending = [{ shape: root, path: '', depth: 1 }];
  for (const { shape, path, depth } of pending) {
    if (traits.size > MAX_TRAITS) break;
    for (const { step, slot } of shape.members()) {
      const here = path + JSON.stringify(step);
      traits.add(here).add(here + slot.type.kinds);
      if (depth === TRAIT_DEPTH) continue;
      for (const child of contentOf(slot.type).shapes) pending.push({ shape: child, path: here, depth: depth + 1 });
    }
  }
  return traits;
}

function hasStepsOf(old: Shape, next: Shape): boolean {
  const steps = new Set(next.members().map(({ step }) => JSON.stringify(step)));
  return old.members().every(({ step }) => steps.has(JSON.stringify(step)));
}

function tagName(values: readonly string[] | undefined): string | undefined {
  return values?.map((value) => (value.startsWith('"') ? (JSON.parse(value) as string) : value)).join(', ');
}

function refName(ref: string | undefined): string | undefined {
  return ref?.split(/[#/]/).findLast((segment) => segment !== '');
}

function titleOf({ node }: Shape): string | undefined {
  const title = node.get('title')?.value;
  return typeof title === 'string' ? title : undefined;
}
