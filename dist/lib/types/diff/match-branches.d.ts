import { type Shape } from '../mapping/content.js';
import type { Budget } from '../mapping/facts/budget.js';
export interface BranchMatch {
    readonly before: Shape | undefined;
    readonly after: Shape | undefined;
    /** What people call the old branch, where there are several. */
    readonly name: string | undefined;
}
/** Pairs the objects, or the arrays, of two unions: by discriminator, by `$ref`, by likeness, and never by position. */
export declare function matchBranches(before: readonly Shape[], after: readonly Shape[], budget: Budget): BranchMatch[];
