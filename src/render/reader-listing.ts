import type { ReaderListing } from '../commands/readers.js';
import { NONE } from '../support/collections.js';
import { formatPlace } from '../support/errors.js';
import { plural } from '../support/wording.js';
import { inertLine } from './log-safety.js';
import { routeOf } from './readers.js';

export function renderReaderListing({ columns, searched }: ReaderListing): string {
  const blocks = columns.map(({ table, column, sunset, readers, unresolvedUses }) => {
    const day = sunset === undefined ? '' : sunset === null ? ', deprecated with no sunset' : `, sunset on ${sunset}`;
    const none = sunset === undefined ? '  no reader' : '  no known query holds it up';
    return [
      `${table}${column === '' ? '' : `  ${column}`}${day}`,
      ...readers.map((reader) =>
        `  ${reader.effect === 'mentions' ? 'may use it' : 'reads it  '}  ${formatPlace(reader)}${routeOf({ reader, followers: NONE, owners: NONE }, 10)}  ${reader.owners.join(' ')}`.trimEnd(),
      ),
      ...unresolvedUses.map((use) => `  unresolved  ${formatPlace(use)}: ${use.reason}`),
      ...(readers.length + unresolvedUses.length === 0 ? [none] : NONE),
      '',
    ];
  });
  const total =
    columns.length === 0 ? 'No field of a named table is deprecated.' : `${plural(searched, 'file')} searched.`;
  return `${[...blocks.flat(), total].map(inertLine).join('\n')}\n`;
}
