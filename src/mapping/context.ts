import type { SchemaNode } from '../documents/node.js';
import type { Inside } from './content.js';
import type { Budget } from './facts/budget.js';
import type { FactFinder } from './facts/fact-finder.js';
import type { Facts } from './facts/facts.js';
import type { Kinds } from './facts/kinds.js';
import type { Declaration, Term } from './facts/term.js';
import type { Slot } from './graph.js';
import type { LazySlot } from './lazy-slot.js';
import type { MappingOptions } from './options.js';

/** What the builders of objects and arrays need from the mapper. */
export interface Context {
  readonly options: MappingOptions;
  readonly budget: Budget;
  readonly finder: FactFinder;
  factsOf(node: SchemaNode): Facts;
  /** Whether these schemas all map to one type, so that an array can hold the values of any. */
  shareType(declarations: readonly Declaration[]): boolean;
  /** One object for each branch, however many unions list it. */
  insideOf(term: Term, kind: Kinds): Inside;
  /** The slot that holds a value of any of the declarations. Undefined when none allows a value. */
  slot(
    declarations: readonly Declaration[],
    owners: readonly SchemaNode[],
    differing?: 'fallback',
  ): LazySlot | undefined;
  /** A slot for values that nothing describes. */
  anySlot(node: SchemaNode): Slot;
}
