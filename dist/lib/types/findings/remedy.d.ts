import type { Edit } from './edits.js';
import type { Advice } from './finding.js';
/** The step for a cause that the rule's own advice would not fit. */
export declare function remedyFor({ before, after, meant }: Edit): Advice | undefined;
