import { DriftError } from '../errors.js';
import { code, printable } from '../wording.js';

const PART = '(?:[\\p{L}\\p{N}_-]+|`(?:[^`]|``)+`)';

/** The parts of a name such as `sales.orders`, without their backticks. */
export function tableNameParts(name: string): string[] {
  if (!new RegExp(`^${PART}(?:\\.${PART})*$`, 'u').test(name) || printable(name) !== name || name.includes('${'))
    throw new DriftError(
      `${code(name)} is not a table name such as \`sales.orders\`; put an unusual part in backticks`,
    );
  const parts = name.match(new RegExp(PART, 'gu')) ?? [];
  return parts.map((part) => (part.startsWith('`') ? part.slice(1, -1).replaceAll('``', '`') : part));
}
