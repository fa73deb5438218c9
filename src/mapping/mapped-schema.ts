import type { SchemaNode } from '../documents/node.js';
import type { Budget } from './facts/budget.js';
import type { ReachedGap } from './gaps.js';
import type { Slot } from './graph.js';

export interface MappedSchema {
  readonly node: SchemaNode;
  readonly root: Slot;
  readonly budget: Budget;
  gaps(): readonly ReachedGap[];
}
