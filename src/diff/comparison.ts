import type { SchemaNode } from '../documents/node.js';
import type { Budget } from '../mapping/facts/budget.js';
import type { Slot } from '../mapping/graph.js';
import type { HazardCheck } from './hazards.js';
import type { Correspondence } from './places.js';

/** What the comparison of two type graphs needs to know beside them. */
export interface ComparisonOptions {
  readonly hazardChecks: readonly HazardCheck[];
  readonly budget: Budget;
  /** Whether the mapping can be told to read a keyword such as `airbyte_type`. */
  readonly takesHints: boolean;
  /** The first day that a new sunset may have. */
  readonly earliestSunset: string | undefined;
  /** Whether two places surely map alike, so that nothing below them needs to be mapped. */
  isUnchanged(before: Slot, after: Slot, only?: 'without-refs'): boolean;
  /** Whether two nodes are written alike, whatever their `$ref`s lead to. */
  readonly hasSameText: (before: SchemaNode, after: SchemaNode) => boolean;
  readonly corresponds: Correspondence;
  /** What stands at the head where `node` stood at the base, also if its file has moved. */
  successorOf(node: SchemaNode): SchemaNode | undefined;
}
