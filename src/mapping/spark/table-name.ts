import { DriftError } from '../../support/errors.js';
import { code, printable } from '../../support/wording.js';
import { backquote } from './names.js';

const LETTER = '[\\p{L}\\p{N}_-]';

/** The parts of a name such as `sales.orders`, without their backticks. `placeholder` may stand where a letter can. */
export function tableNameParts(name: string, placeholder?: RegExp): string[] {
  const part = `(?:(?:${LETTER}${placeholder ? `|${placeholder.source}` : ''})+|\`(?:[^\`]|\`\`)+\`)`;
  if (!new RegExp(`^${part}(?:\\.${part})*$`, 'u').test(name) || printable(name) !== name || name.includes('${'))
    throw new DriftError(
      `${code(name)} is not a table name such as \`sales.orders\`; put an unusual part in backticks`,
    );
  const parts = name.match(new RegExp(part, 'gu')) ?? [];
  return parts.map((each) => (each.startsWith('`') ? each.slice(1, -1).replaceAll('``', '`') : each));
}

const PLAIN_PART = new RegExp(`^${LETTER}+$`, 'u');

/** The name as the config file would have it. */
export function joinTableName(parts: readonly string[]): string {
  return parts.map((part) => (PLAIN_PART.test(part) ? part : backquote(part))).join('.');
}
