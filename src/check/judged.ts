import type { Finding } from '../findings/finding.js';
import type { FormerNames } from '../findings/former-names.js';

/** A finding, with what later stages need of its change once the schema's types have been let go. */
export interface Judged {
  finding: Finding;
  /** For a break: the schemas that declare its column. */
  readonly declarations: readonly string[];
  /** Undefined when no waiver could apply. */
  readonly former: FormerNames | undefined;
}
