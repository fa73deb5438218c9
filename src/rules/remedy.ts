import { PIN_KEYWORD } from '../mapping/facts/own-facts.js';
import { code } from '../support/wording.js';
import type { Edit } from './edits.js';
import { edit } from './entries/rule.js';
import type { Advice } from './finding.js';

/** The step for a cause that the rule's own advice would not fit. */
export function remedyFor({ before, after, meant }: Edit): Advice | undefined {
  if (meant !== undefined) return edit(`Spell it ${code(meant)}.`);
  const { key } = after ?? before ?? {};
  if (key === PIN_KEYWORD && !before) return edit(`Take the new ${code(key)} out again.`);
  const isRedirected = key === '$ref' && before !== undefined && after !== undefined;
  if (!before || (key !== PIN_KEYWORD && !isRedirected) || before.text === after?.text) return undefined;
  return edit(`Set ${code(key as string)} back to ${before.text.length > 80 ? 'what it was' : code(before.text)}.`);
}
