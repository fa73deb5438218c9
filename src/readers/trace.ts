import { NONE } from '../support/collections.js';
import { DriftError } from '../support/errors.js';
import { formatCount, LIMITS } from '../support/limits.js';
import type { Token } from './queries/tokens.js';
import type { Mark, Traced } from './values.js';
import { isReached } from './values.js';
import type { WatchedTable } from './watch.js';

export interface Use {
  readonly mark: Mark;
  readonly line: number;
}

/** What one statement does with the watched columns, as the tables are at one moment. */
export class Trace {
  readonly uses: Use[] = [];
  /** Uses by a name that a table with unknown columns may have as well. */
  readonly possibleUses: Use[] = [];
  /** By the token or the part of the query that Spark refuses. */
  readonly refusals = new Map<object, readonly Use[]>();
  /** The names that lead into a table with unknown columns. */
  readonly looseNames: Token[] = [];
  /** The names that lead nowhere. */
  readonly strayNames: Token[] = [];
  /** The watched tables that it names. */
  readonly tables = new Set<WatchedTable>();
  /** Why one of its tables may be a watched one, or pass one on. */
  doubt: string | undefined;
  private work = 0;

  /** Naming a struct, or counting an array, depends on nothing that is inside it. */
  touch({ marks }: Traced, line: number): void {
    this.use({ marks: marks.filter(isReached) }, line);
  }

  use({ marks }: Pick<Traced, 'marks'>, line: number): void {
    this.spend(marks.length);
    for (const mark of marks) this.uses.push({ mark, line });
  }

  /** `marks` are those of the value at fault. Only what changes a table's shape can be to blame. */
  refuse(site: object, line: number, marks: readonly Mark[]): void {
    const blamed = marks.filter((mark) => isReached(mark) && mark.watch.change !== 'other');
    this.refusals.set(site, [...(this.refusals.get(site) ?? NONE), ...blamed.map((mark) => ({ mark, line }))]);
  }

  spend(steps: number): void {
    this.work += steps + 1;
    if (this.work > LIMITS.workPerStatement)
      throw new DriftError(`it takes more than the limit of ${formatCount(LIMITS.workPerStatement)} steps`);
  }
}
