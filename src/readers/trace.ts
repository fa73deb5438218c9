import { NONE } from '../support/collections.js';
import { DriftError } from '../support/errors.js';
import { LIMITS } from '../support/limits.js';
import { formatCount } from '../support/wording.js';
import type { Plan } from './queries/plan.js';
import type { Token } from './queries/tokens.js';
import type { Mark, Traced } from './values.js';
import { isHeld, isReached } from './values.js';
import type { Watch } from './watch.js';
import type { WatchedTable } from './watched-table.js';

export interface Use {
  readonly mark: Mark;
  readonly line: number;
}

/** The changes to a table's shape, which alone can make Spark refuse a query. */
const BLAMED = /^(removal|rename|retyping|addition)$/;

/** What one plan does with the watched columns, as the tables are at one moment. */
export class Trace {
  readonly uses: Use[] = [];
  /** Uses by a name that a table with unknown columns may have as well. */
  readonly possibleUses: Use[] = [];
  /** By the token or the part of the query that Spark or dbt refuses. */
  readonly refusals = new Map<object, readonly Use[]>();
  /** The literals that a watched column is compared with. */
  readonly comparisons: (Use & { readonly value: string })[] = [];
  /** The watched columns that a condition looks at. */
  readonly filters = new Set<Watch>();
  /** The names that lead into a table with unknown columns. */
  readonly looseNames: Token[] = [];
  /** The names that lead nowhere. */
  readonly strayNames: Token[] = [];
  readonly strings: Token[] = [];
  /** The watched tables that it names. */
  readonly tables = new Set<WatchedTable>();
  /** The watched columns that its tables have, whether or not it uses them. */
  readonly held = new Set<Watch>();
  /** The name of each table, view and model that it reads, also through the other plans of its file. */
  readonly sources = new Map<string, readonly string[]>();
  /** The plans that define those. */
  readonly definitions = new Set<Plan>();
  private work = 0;

  /** Naming a struct, or counting an array, depends on nothing that is inside it. */
  touch({ marks }: Traced, line: number): void {
    this.use({ marks: marks.filter(isReached) }, line);
  }

  use({ marks }: Pick<Traced, 'marks'>, line: number): void {
    this.spend(marks.length);
    for (const mark of marks) if (isHeld(mark)) this.uses.push({ mark, line });
  }

  /** Notes the columns that a condition uses as filters. */
  filterBy(resolve: () => void): void {
    const start = this.uses.length;
    resolve();
    for (const { mark } of this.uses.slice(start)) this.filters.add(mark.watch);
  }

  /** `marks` are those of the value at fault. */
  refuse(site: object, line: number, marks: readonly Mark[]): void {
    this.blame(
      site,
      line,
      marks.filter((mark) => isReached(mark) && BLAMED.test(mark.watch.change)),
    );
  }

  blame(site: object, line: number, marks: readonly Mark[]): void {
    this.refusals.set(site, [...(this.refusals.get(site) ?? NONE), ...marks.map((mark) => ({ mark, line }))]);
  }

  spend(steps: number): void {
    this.work += steps + 1;
    if (this.work > LIMITS.workPerStatement)
      throw new DriftError(`it takes more than the limit of ${formatCount(LIMITS.workPerStatement)} steps`);
  }
}
