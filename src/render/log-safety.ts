import { printable } from '../wording.js';

const INLINE_COMMAND = /##(?=(vso)?\[)/g;

/**
 * A line that no CI runner takes for a command. GitHub's obeys `::name::` at the start of a line,
 * also after white space, and `##[name]` anywhere.
 */
export function inertLine(line: string): string {
  if (!/[^ -~]|::|##/.test(line)) return line;
  return printable(line)
    .replace(/^(\s*):(?=:)/, '$1\\:')
    .replace(INLINE_COMMAND, '##\\');
}

/** For Markdown on standard output. No line of ours starts with foreign text, and a backslash would show in code. */
export function inertMarkdown(markdown: string): string {
  return markdown.replace(INLINE_COMMAND, '##\u200b');
}

/** JSON that is inert in a log, and parses to the same value. */
export function inertJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2).replace(INLINE_COMMAND, '#\\u0023')}\n`;
}
