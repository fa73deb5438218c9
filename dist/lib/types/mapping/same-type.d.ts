import type { Budget } from '../facts/budget.js';
import { type Mapped } from './graph.js';
/** Whether two graphs give the same Spark type, nullability aside. */
export declare function sameType(first: Mapped, second: Mapped, budget: Budget): boolean;
