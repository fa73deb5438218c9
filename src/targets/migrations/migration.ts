import type { Steps, TargetName } from '../target.js';

export interface MigrationPlan extends Steps {
  /** `manual` has no statements, and its notes say why. */
  readonly method: 'alter' | 'copy' | 'manual';
  /** For a copy: the new table. */
  readonly copy?: string;
}

/** What takes one table from its old schemas to the new ones, on one target. */
export interface Migration extends MigrationPlan {
  /** The first of its schemas that changed. */
  readonly file: string;
  readonly pointer?: string;
  readonly name?: string;
  /** The addresses of all that did. Absent only in a report that release 0.1 wrote. */
  readonly schemas?: readonly string[];
  readonly target: TargetName;
  readonly table: string;
  /** The whole script: notes, checks and statements. */
  readonly sql: string;
}

export function manual(reason: string): MigrationPlan {
  return { method: 'manual', notes: [`No statements can be written, because ${reason}.`], checks: [], statements: [] };
}
