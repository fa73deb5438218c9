import type { MappingOptions, TypeRule } from './options.js';

function scalar(value: unknown): string {
  const isBare = typeof value === 'string' && /^[a-z][\w.-]*$/i.test(value) && !/^(null|true|false)$/i.test(value);
  return isBare ? value : JSON.stringify(value);
}

function flowMapping(entries: object): string {
  return `{${Object.entries(entries)
    .map(([key, value]) => `${scalar(key)}: ${scalar(value)}`)
    .join(', ')}}`;
}

/** Options as the config file spells them, each on one line. */
export function optionLines(options: Partial<MappingOptions>): string[] {
  const rule = ({ when, type }: TypeRule): string => `{when: ${flowMapping(when)}, type: ${scalar(type)}}`;
  return Object.entries(options).map(([key, value]) => {
    if (Array.isArray(value)) return `${key}: [${value.map(rule).join(', ')}]`;
    return `${key}: ${typeof value === 'string' ? value : flowMapping(value)}`;
  });
}
