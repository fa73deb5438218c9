import type { TypeFormat } from '../mapping/spark/print.js';
import { printable } from '../support/wording.js';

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

/** A printed type. Where its format has escapes, it means the same afterwards. */
export function inertType(text: string, format: TypeFormat): string {
  if (format === 'tree') return text.split('\n').map(inertLine).join('\n');
  const hasEscapes = format === 'json' || format === 'python' || format === 'scala';
  return text.replace(/(^|\r)(\s*):(?=:)/gm, '$1$2\\:').replace(INLINE_COMMAND, hasEscapes ? '#\\u0023' : '##\\');
}

/** Plain text with an empty line between the paragraphs that have lines. */
export function paragraphs(all: readonly (readonly string[])[]): string {
  return `${all
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(inertLine).join('\n'))
    .join('\n\n')}\n`;
}
