import type { Plan } from './queries/plan.js';
import type { Token } from './queries/tokens.js';
import type { Mark, Traced } from './values.js';
import type { Watch } from './watch.js';
import type { WatchedTable } from './watched-table.js';
export interface Use {
    readonly mark: Mark;
    readonly line: number;
}
/** What one plan does with the watched columns, as the tables are at one moment. */
export declare class Trace {
    readonly uses: Use[];
    /** Uses by a name that a table with unknown columns may have as well. */
    readonly possibleUses: Use[];
    /** By the token or the part of the query that Spark or dbt refuses. */
    readonly refusals: Map<object, readonly Use[]>;
    /** The literals that a watched column is compared with. */
    readonly comparisons: (Use & {
        readonly value: string;
    })[];
    /** The watched columns that a condition looks at. */
    readonly filters: Set<Watch>;
    /** The names that lead into a table with unknown columns. */
    readonly looseNames: Token[];
    /** The names that lead nowhere. */
    readonly strayNames: Token[];
    readonly strings: Token[];
    /** The watched tables that it names. */
    readonly tables: Set<WatchedTable>;
    /** The watched columns that its tables have, whether or not it uses them. */
    readonly held: Set<Watch>;
    /** The name of each table, view and model that it reads, also through the other plans of its file. */
    readonly sources: Map<string, readonly string[]>;
    /** The plans that define those. */
    readonly definitions: Set<Plan>;
    private work;
    /** Naming a struct, or counting an array, depends on nothing that is inside it. */
    touch({ marks }: Traced, line: number): void;
    use({ marks }: Pick<Traced, 'marks'>, line: number): void;
    /** Notes the columns that a condition uses as filters. */
    filterBy(resolve: () => void): void;
    /** `marks` are those of the value at fault. */
    refuse(site: object, line: number, marks: readonly Mark[]): void;
    blame(site: object, line: number, marks: readonly Mark[]): void;
    spend(steps: number): void;
}
