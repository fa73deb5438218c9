import { isObject } from '../../documents/json.js';
import type { SchemaNode } from '../../documents/node.js';

/** How to add waivers to a config file, by the way in which it writes those that it has. */
export interface WaiverLayout {
  /** Completes "Put this … the config file". */
  readonly where: string;
  /** Whether the key `accept` must be written too. */
  readonly needsKey: boolean;
  /** What stands before and after each waiver. */
  readonly start: string;
  readonly end: string;
}

export const FIRST_WAIVERS: WaiverLayout = { where: 'in', needsKey: true, start: '  - ', end: '' };

export function waiverLayoutOf(text: string, accept: SchemaNode | undefined): WaiverLayout {
  if (!accept) return FIRST_WAIVERS;
  if (isObject(accept.value))
    return { ...FIRST_WAIVERS, where: 'in one list with the entry that `accept` has in', needsKey: false };
  if (Array.isArray(accept.value) && accept.value.length === 0)
    return { ...FIRST_WAIVERS, where: 'in place of `accept: []` in' };
  const list = text
    .split('\n')
    .slice(accept.line - 1)
    .join('\n')
    .replace(/^.*?accept["']?\s*:/, '')
    .replace(/#.*/g, '');
  if (/^\s*\[/.test(list)) return { where: 'after the `[` of `accept` in', needsKey: false, start: '  ', end: ',' };
  return {
    where: 'under `accept` in',
    needsKey: false,
    start: `${/^\s*?\n( *)-\s/.exec(list)?.[1] ?? '  '}- `,
    end: '',
  };
}

export function waiverLines(waivers: readonly string[], { needsKey, start, end }: WaiverLayout): string[] {
  const indent = ' '.repeat(start.length + 2);
  return [
    ...(needsKey ? ['accept:'] : []),
    ...waivers.map((waiver) => start + waiver.replaceAll('\n', `\n${indent}`) + end),
  ];
}
