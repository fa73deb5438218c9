import { printable } from '../wording.js';

/**
 * A line that no CI runner takes for a command. GitHub's obeys `::name::` at the start of a line,
 * also after white space, and `##[name]` anywhere.
 */
export function inertLine(line: string): string {
  return printable(line)
    .replace(/^(\s*):(?=:)/, '$1\\:')
    .replace(/##(?=(vso)?\[)/g, '##\\');
}

/** JSON that is inert in a log, and parses to the same value. */
export function inertJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2).replace(/##(?=(vso)?\[)/g, '#\\u0023')}\n`;
}
