import { type Mapped } from '../mapping/graph.js';
import type { Retyping } from './change.js';
/** How the type of a column itself changed, its children aside. Undefined when Spark sees the same type. */
export declare function retypingOf(before: Mapped, after: Mapped): Retyping | undefined;
export declare function isText(type: Mapped): boolean;
