import { type Change, lastStep } from '../diff/change.js';
import { retypingOf } from '../diff/retyping.js';
import { keyOf, type Slot } from '../mapping/graph.js';
import { snakeCase } from '../mapping/loader-columns.js';
import type { MappingOptions } from '../mapping/options.js';
import { optionLines } from '../mapping/options.js';
import { attempt } from '../support/errors.js';
import { isRetyping, ruleOf } from './entries/index.js';
import { edit } from './entries/rule.js';
import type { Advice } from './finding.js';

interface OptionToTry {
  readonly options: Partial<MappingOptions>;
  /** Whether there would be no such change under the options. */
  readonly undoes: (change: Change, options: Partial<MappingOptions>) => boolean;
  /** Completes "If your pipeline …". */
  readonly habit: string;
}

const CANDIDATES: readonly OptionToTry[] = [
  { options: { integers: 'long' }, undoes: keepsType, habit: 'takes every integer for a long' },
  { options: { tuples: 'array' }, undoes: keepsType, habit: 'reads tuples as arrays' },
  { options: { unions: 'merge' }, undoes: keepsType, habit: 'merges the branches of a union' },
  {
    options: { nullable: 'all' },
    undoes: ({ kind }) => kind === 'required-field-added' || ruleOf(kind).kind === 'nullability',
    habit: 'makes every column nullable',
  },
  { options: { names: 'snake_case' }, undoes: keepsName, habit: 'writes names in snake case' },
];

/** The first option under which the column does not change. */
export function optionAdvice(change: Change, typesFrom: string | undefined): Advice[] {
  const found = CANDIDATES.find(({ options, undoes }) => attempt(() => undoes(change, options)) === true);
  if (!found) return [];
  const line = optionLines(found.options).join();
  const together = typesFrom ? '' : ' Set `types-from: pipeline` with it.';
  return [
    edit(`If your pipeline ${found.habit}, \`${line}\` in the config file says so, and this is no break.${together}`),
  ];
}

/** For a finding that no edit of a schema caused. */
export function afterOptionChange(typesFrom: string | undefined): Advice {
  if (typesFrom === 'export')
    return edit('The exported schemas change with the option. Put it back, or migrate the tables.');
  return edit(
    'Put the option back. If your tables have had the new types all along, merge `types-from: pipeline` into the config file first.',
  );
}

function keepsType(change: Change, options: Partial<MappingOptions>): boolean {
  const { before, after } = lastStep(change);
  // Where recursion is cut, a column has another type than its slot, and no option changes that.
  if (!isRetyping(change.kind) || !before || !after || change.before !== before.type || change.after !== after.type)
    return false;
  const [old, next] = [before.typeUnder?.(options) ?? before.type, after.typeUnder?.(options) ?? after.type];
  return next.kind !== 'fallback' && retypingOf(old, next) === undefined;
}

function keepsName(change: Change): boolean {
  if (change.kind !== 'field-renamed') return false;
  const { before, after } = lastStep(change);
  // The fields of a pinned struct have no owner, and keep the names that the pin gives them.
  const nameOf = (field: Slot): string => (field.owners.length > 0 ? snakeCase(keyOf(field)) : field.name);
  return nameOf(before as Slot) === nameOf(after as Slot);
}
