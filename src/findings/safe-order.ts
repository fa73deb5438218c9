import type { RuleId } from './finding.js';
import { isRetyping } from './rules/index.js';

/** How to rename or retype a field without breaking a query. */
export const SAFE_ORDER: readonly string[] = [
  'Add the new field beside the old one, as optional, and write both.',
  'Move the readers to it, with the old field as their fallback for stored rows.',
  'Switch the producer to the new field alone.',
  'Set `"deprecated": true` and an `x-sunset` on the old field, and remove it from that day.',
];

export function hasSafeOrder(rule: RuleId): boolean {
  return rule === 'field-renamed' || isRetyping(rule);
}
