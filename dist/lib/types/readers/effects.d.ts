import type { Reader } from '../rules/finding.js';
import type { Resolved } from './catalog.js';
import type { Plan } from './queries/plan.js';
import type { Watch } from './watch.js';
/** What one line does with a watched column. */
export interface ColumnUse extends Pick<Reader, 'line' | 'effect' | 'via' | 'defines' | 'outcome'> {
    readonly watch: Watch;
    /** The line of its plan. */
    readonly start: number;
    /** It resolved before the change, and is sure to be harmed by it. */
    readonly isCertain?: boolean;
    /** For a mention: the file names the table too, or may get its name from one that does. */
    readonly namesTable?: boolean;
    /** For a query that names a value which is gone, or one which is new. */
    readonly value?: 'leaving' | 'arriving';
}
/** What a plan does with the watched columns, by how it resolves before and after the change. */
export declare function usesIn(plan: Plan, before: Resolved, after: Resolved): ColumnUse[];
/** The uses of one column in one file, as one for each query. A mention counts only where nothing more is known. */
export declare function strongest(uses: readonly ColumnUse[]): ColumnUse[];
