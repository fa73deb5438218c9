import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export function observationsOf(name) {
  return JSON.parse(readFileSync(join(import.meta.dirname, `observed/${name}.json`), 'utf8'));
}

/** One observation a line, so that a difference between two runs reads well. */
export function formatObservations(suites) {
  const members = (object, format, margin) =>
    Object.entries(object)
      .map(([key, value]) => `${margin}${JSON.stringify(key)}: ${format(value)}`)
      .join(',\n');
  return `{\n${members(suites, (suite) => `{\n${members(suite, JSON.stringify, '    ')}\n  }`, '  ')}\n}\n`;
}
