import { isRetyping } from './entries/index.js';
import type { RuleId } from './finding.js';

/** How to rename or retype a field without breaking a query. */
export const SAFE_ORDER: readonly string[] = [
  'Add the new field as optional, with a name that differs by more than case, and write both.',
  'Move the readers to it, once its column is filled in the stored rows.',
  'Switch the producer to the new field alone.',
  'Set `"deprecated": true` and an `x-sunset` on the old field, and remove it from that day.',
];

export function hasSafeOrder(rule: RuleId): boolean {
  return rule === 'field-renamed' || isRetyping(rule);
}
