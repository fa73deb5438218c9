import type { Change, Step } from '../diff/change.js';
import { takesAway } from '../diff/deprecation.js';
import type { Slot } from '../mapping/graph.js';
import { keyOf } from '../mapping/graph.js';
import { tableNameParts } from '../mapping/spark/table-name.js';
import { ruleOf } from '../rules/entries/index.js';
import { NONE, present, unique } from '../support/collections.js';
import { orUndefined } from '../support/errors.js';
import { HOLE } from './queries/passage.js';
import { lastWordOf, piecesOf } from './queries/tokens.js';

/** The step to every element of an array, or every value of a map. */
export const EACH = '\0';

/** A column whose readers are wanted. All names are in lower case. */
export interface Watch {
  /** Fields, `EACH`, and then keys inside JSON text. It is empty for the whole table. */
  readonly path: readonly string[];
  /** The same, with the new name of each parent that was renamed. */
  readonly newPath: readonly string[];
  /** The same as `path`, with the keys that the fields have in JSON. */
  readonly keys: readonly string[];
  readonly change:
    | 'removal'
    | 'rename'
    | 'retyping'
    | 'addition'
    | 'order'
    | 'nullability'
    | 'value-removed'
    | 'value-added'
    | 'other';
  readonly newName?: string | undefined;
  /** For a change to an `enum`, each value as a query would write it, in its own case. */
  readonly values?: { readonly leaving: readonly string[]; readonly arriving: readonly string[] } | undefined;
  /** Only the queries that it harms are of interest. */
  readonly wantsOnlyHarm?: boolean | undefined;
  /** It is a key that goes from JSON text, so a query that names it gets NULL. */
  readonly leavesJson?: boolean | undefined;
}

/** Whether two names may be one table, as `orders` and `main.sales.orders` may. A parameter may be anything. */
export function mayBeSameTable(written: readonly string[], known: readonly string[]): boolean {
  return written.every((part, index) => {
    const other = known[index + known.length - written.length];
    if (other === undefined || !part.includes(HOLE)) return other === undefined || other === part;
    const pieces = piecesOf(part);
    return other.startsWith(pieces[0] as string) && other.endsWith(pieces.at(-1) as string);
  });
}

/** The words by which a file that is not resolved could use a column: the last name on its path, in each spelling. */
export function spellingsOf({ path, keys }: Watch): string[] {
  return unique(present([path, keys].map((steps) => steps.findLast((step) => step !== EACH))).map(lastWordOf));
}

/** What readers need to know of a change, once the schema's types have been let go. */
export function describeWatch(change: Change, wantsOnlyHarm: boolean): Watch {
  const steps = change.path.slice(1);
  const hidden =
    change.kind === 'fallback-shape-changed'
      ? change.hidden?.path
      : change.kind === 'pin-mismatch'
        ? change.mismatch.inside
        : 'inside' in change
          ? change.inside
          : NONE;
  const inside = (hidden ?? NONE).flatMap((step) =>
    step === 'content' ? [] : typeof step === 'object' && 'key' in step ? step.key.toLowerCase() : EACH,
  );
  const pathBy = (nameOf: (step: Step) => string): string[] => [
    ...steps.map((step) => (step.kind === 'field' ? nameOf(step).toLowerCase() : EACH)),
    ...inside,
  ];
  return {
    path: pathBy(({ name }) => name),
    newPath: pathBy((step) =>
      step === steps.at(-1) && change.kind === 'field-renamed' ? step.name : (step.after?.name ?? step.name),
    ),
    keys: pathBy(({ before, after }) => keyOf((before ?? after) as Slot)),
    change: kindOf(change),
    newName: change.kind === 'field-renamed' ? change.newName.toLowerCase() : undefined,
    values:
      'leaving' in change ? { leaving: change.leaving.map(String), arriving: change.arriving.map(String) } : undefined,
    wantsOnlyHarm,
    leavesJson: change.kind === 'fallback-shape-changed' && takesAway(change),
  };
}

function kindOf({ kind: id }: Change): Watch['change'] {
  if (id === 'value-removed' || id === 'value-added') return id;
  if (id === 'nullability-relaxed') return 'nullability';
  const { kind } = ruleOf(id);
  if (id === 'field-renamed') return 'rename';
  return kind === 'removal' || kind === 'retyping' || kind === 'order' || (kind === 'addition' && id !== 'schema-added')
    ? kind
    : 'other';
}

export function partsOfTable(name: string): string[] {
  return orUndefined(() => tableNameParts(name.toLowerCase())) ?? name.toLowerCase().split('.');
}
