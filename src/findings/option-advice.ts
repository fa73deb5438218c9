import { type Change, isRetyping } from '../changes/change.js';
import { retypingOf } from '../changes/retyping.js';
import { attempt } from '../errors.js';
import { isContainer, keyOf, type Slot, slotsOf } from '../mapping/graph.js';
import { optionLines } from '../mapping/option-lines.js';
import type { MappingOptions } from '../mapping/options.js';
import type { Advice } from './finding.js';
import { edit } from './rules/rule.js';

export type Remap = (options: Partial<MappingOptions>) => readonly [before: Slot, after: Slot] | undefined;

interface Candidate {
  readonly options: Partial<MappingOptions>;
  readonly suits: (change: Change) => boolean;
  /** Completes "If your pipeline …". */
  readonly habit: string;
}

const retypes = ({ kind }: Change): boolean => isRetyping(kind);

const CANDIDATES: readonly Candidate[] = [
  { options: { integers: 'long' }, suits: retypes, habit: 'takes every integer for a long' },
  { options: { tuples: 'array' }, suits: retypes, habit: 'reads tuples as arrays' },
  { options: { unions: 'merge' }, suits: retypes, habit: 'merges the branches of a union' },
  {
    options: { nullable: 'all' },
    suits: ({ kind }) => /^(nullability|required)-/.test(kind),
    habit: 'makes every column nullable',
  },
  {
    options: { names: 'snake_case' },
    suits: ({ kind }) => kind === 'field-renamed',
    habit: 'writes names in snake case',
  },
];

/** The first option under which the column does not change. It is found by mapping both schemas with it. */
export function optionAdvice(change: Change, remap: Remap): Advice[] {
  const keeps = ({ options, suits }: Candidate): boolean => {
    const roots = suits(change) ? remap(options) : undefined;
    if (!roots) return false;
    const [before, after] = [slotAt(roots[0], change, 'before'), slotAt(roots[1], change, 'after')];
    if (!retypes(change))
      return after !== undefined && (change.kind !== 'field-renamed' || before?.name === after.name);
    return (
      before !== undefined &&
      after !== undefined &&
      retypingOf(before.type, after.type) === undefined &&
      (isContainer(after.type) || after.type.kind === 'atom')
    );
  };
  const found = CANDIDATES.find((candidate) => attempt(() => keeps(candidate)) === true);
  if (!found) return [];
  const line = optionLines(found.options).join();
  return [edit(`If your pipeline ${found.habit}, \`${line}\` in the config file says so, and this is no break.`)];
}

function slotAt(root: Slot, { path }: Change, side: 'before' | 'after'): Slot | undefined {
  return path.slice(1).reduce<Slot | undefined>((parent, step) => {
    const slot = step[side];
    return slot && parent && slotsOf(parent.type).find((child) => keyOf(child) === keyOf(slot));
  }, root);
}
