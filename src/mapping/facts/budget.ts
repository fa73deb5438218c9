import type { SchemaNode } from '../../documents/node.js';
import { LIMITS } from '../../support/limits.js';
import { formatCount } from '../../support/wording.js';

/**
 * The work that one schema may take to be mapped and compared. Every cycle closes by itself, but a few definitions
 * can still combine into more types than anyone would wait for. Steps are counted, so every machine refuses alike.
 */
export class Budget {
  private spent = 0;

  constructor(
    private readonly schema: SchemaNode,
    /** Counts the steps of a whole run. */
    private readonly work = { steps: 0 },
  ) {}

  get isSpent(): boolean {
    return this.spent > LIMITS.workPerSchema;
  }

  /** A full budget for other work on the same schema. */
  anew(): Budget {
    return new Budget(this.schema, this.work);
  }

  spend(steps: number): void {
    this.spent += steps;
    this.work.steps += steps;
    if (!this.isSpent) return;
    throw this.schema.error(
      `its definitions combine past the limit of ${formatCount(LIMITS.workPerSchema)} steps of work, so it was not ` +
        'checked. Pin the most tangled part with `"x-spark-type": "variant"`, or `exclude` the file',
    );
  }
}
