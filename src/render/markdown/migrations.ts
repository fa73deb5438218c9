import { addressOf } from '../../project/inventory/schema.js';
import { unique } from '../../support/collections.js';
import { code, plural } from '../../support/wording.js';
import type { Migration } from '../../targets/migrations/plan.js';
import { entriesOf, migrationsOf, type Report } from '../../verdict/report.js';
import { worstFirst } from '../words.js';
import { byteLength, details, fenced } from './syntax.js';

/** Those of the schemas with the worst findings first. */
export function migrationsByUrgency(report: Report): Migration[] {
  if (!report.migrations?.length) return [];
  return unique(worstFirst(entriesOf(report)).flatMap(({ schema }) => migrationsOf(report, schema)));
}

/** A script is shown whole or not at all, as half of one would do harm. */
export function migrationBlocks(all: readonly Migration[], maxBytes: number): string[] {
  if (all.length === 0) return [];
  let room = maxBytes;
  const blocks = all.flatMap((migration) => {
    const block = `${code(addressOf(migration))} on **${migration.target}**\n\n${fenced(migration.sql, 'sql')}`;
    const size = byteLength(block);
    if (size > room) return [];
    room -= size;
    return [block];
  });
  const missing = all.length - blocks.length;
  const rest = `${plural(missing, 'migration')} did not fit here. \`--format sql\` prints all, and the JSON report has them.`;
  return [details(plural(all.length, 'table migration'), [...blocks, ...(missing > 0 ? [rest] : [])].join('\n\n'))];
}
