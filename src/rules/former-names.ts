import { type Change, columnName, type Step } from '../diff/change.js';
import type { Mapped } from '../mapping/graph.js';
import { isRetyping } from './entries/index.js';
import type { RuleId } from './finding.js';

/** What a waiver that was written for release 0.1 may call a change, where that release gave the place another type. */
export interface FormerNames {
  readonly rules: readonly RuleId[];
  readonly columns: readonly string[];
  /** As `file#pointer`. */
  readonly causes: readonly string[];
}

const OF_FALLBACKS: readonly RuleId[] = ['became-fallback', 'left-fallback', 'fallback-shape-changed'];
const OF_TUPLES: readonly RuleId[] = ['type-changed', 'field-removed', 'became-fallback', 'left-fallback'];
const MAX_COLUMNS = 100;

export function formerNamesOf(change: Change): FormerNames {
  const { kind, path, before, after } = change;
  const unions = [before, after].flatMap(unionsOfAtom);
  const rules = [
    // A conflicting `title` or `const` did not use to rule out a rename.
    ...(kind === 'field-removed' ? (['field-renamed'] as const) : []),
    ...(kind === 'ref-broken' || (isRetyping(kind) && unions.length > 0) ? OF_FALLBACKS : []),
    ...(isRetyping(kind) && [before, after].some(isTupleAsArray) ? OF_TUPLES : []),
  ];
  return {
    rules,
    columns: pathsByPosition(path).map(columnName),
    causes: isRetyping(kind) ? unions.map(({ id }) => id) : [],
  };
}

/** A union that has an atomic type was a fallback. */
function unionsOfAtom(type: Mapped | undefined): Mapped['origin'] {
  return type?.kind === 'atom' ? type.origin.filter(({ key }) => key === 'anyOf' || key === 'oneOf') : [];
}

function isTupleAsArray(type: Mapped | undefined): boolean {
  return (
    type?.kind === 'array' &&
    type.origin.some(({ key, value }) => /^(prefixI|i)tems$/.test(key) && Array.isArray(value))
  );
}

/** A tuple that is an array was a struct, so its `element` was `col1`, `col2` and so on. */
function pathsByPosition(path: readonly Step[]): Step[][] {
  return path.reduce<Step[][]>(
    (paths, step, index) => {
      const count = isTupleAsArray(path[index - 1]?.before?.type) ? (step.before?.alternatives.length ?? 0) : 0;
      const steps = [
        step,
        ...Array.from({ length: count }, (_, position) => ({ ...step, name: `col${position + 1}` })),
      ];
      return paths.flatMap((above) => steps.map((each) => [...above, each])).slice(0, MAX_COLUMNS);
    },
    [[]],
  );
}
