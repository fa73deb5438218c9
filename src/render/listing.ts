import type { Listing } from '../commands/list/listing.js';
import { addressOf } from '../project/inventory/schema.js';
import { groupBy } from '../support/collections.js';
import { formatPlace } from '../support/errors.js';
import { plural } from '../support/wording.js';
import { inertLine } from './log-safety.js';
import { NO_SCHEMA_HINT } from './words.js';

export function renderListing({ schemas, passedOver, notices = [] }: Listing): string {
  const found = [...groupBy(schemas, ({ reason }) => reason)].flatMap(([reason, members]) => [
    `Found as ${reason}:`,
    ...members.flatMap((schema) => [
      `  ${addressOf(schema)}${schema.table ? ` → ${schema.table}` : ''}`,
      ...schema.blindSpots.map((spot) => `      blind spot at ${formatPlace(spot)}: ${spot.message}`),
    ]),
    '',
  ]);
  const passed = passedOver.map(
    ({ file, line, message }) => `  ${formatPlace({ file, line: line ?? undefined })}: ${message}`,
  );
  const blind = schemas.filter(({ blindSpots }) => blindSpots.length > 0).length;
  const total =
    schemas.length === 0
      ? `No schema was found. ${NO_SCHEMA_HINT}`
      : `${plural(schemas.length, 'schema')}, ${blind === 0 ? 'none' : blind} with blind spots.`;
  return `${[...found, ...(passed.length > 0 ? ['Passed over:', ...passed, ''] : []), ...notices, total].map(inertLine).join('\n')}\n`;
}
