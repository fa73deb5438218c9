import { addressOf } from '../../project/inventory/schema.js';
import { unique } from '../../support/collections.js';
import { code, plural } from '../../support/wording.js';
import type { Migration } from '../../targets/migrations/plan.js';
import { UNNAMED_TABLE } from '../../targets/sql/expressions.js';
import type { Report } from '../../verdict/report.js';
import { entriesOf, migrationsOf } from '../../verdict/report.js';
import { worstFirst } from '../words.js';
import { withRest } from './entries.js';
import { bullets, byteLength, details, fenced } from './syntax.js';

const MAX_LINES_OF_A_SHORT_SCRIPT = 12;
const MAX_OPEN_SUMMARIES = 2;
const MAX_SUMMARIES = 30;

/** Those of the schemas with the worst findings first. */
export function migrationsByUrgency(report: Report): Migration[] {
  if (!report.migrations?.length) return [];
  return unique(worstFirst(entriesOf(report)).flatMap(({ schema }) => migrationsOf(report, schema)));
}

/** A script is shown whole or not at all, as half of one would do harm. */
export function scriptBlocks(all: readonly Migration[], maxBytes: number): string[] {
  if (all.length === 0) return [];
  let room = maxBytes;
  const blocks = all.flatMap((migration) => {
    const block = `${code(addressOf(migration))} on **${migration.target}**\n${fenced(migration.sql, 'sql')}`;
    const size = byteLength(block);
    if (size > room) return [];
    room -= size;
    return [block];
  });
  const missing = all.length - blocks.length;
  const rest = `${plural(missing, 'migration')} did not fit here. \`--format sql\` prints all, and the JSON report has them.`;
  return [details(plural(all.length, 'table migration'), [...blocks, ...(missing > 0 ? [rest] : [])].join('\n\n'))];
}

/** For a comment: a few `ALTER` statements stand in a fold, and any other migration is one line. */
export function briefMigrationBlocks(report: Report, maxBytes: number, summaryUrl: string | undefined): string[] {
  const isShort = ({ method, sql }: Migration): boolean =>
    method === 'alter' && sql.trimEnd().split('\n').length <= MAX_LINES_OF_A_SHORT_SCRIPT;
  const all = migrationsByUrgency(report);
  const long = all.filter((migration) => !isShort(migration));
  const lines = long.slice(0, MAX_SUMMARIES).map((migration) => summaryOf(migration, report));
  const where = summaryUrl ? `, and the [job summary](${summaryUrl}) has it` : '';
  const how = long.some(({ statements }) => statements.length > 0)
    ? ` \`spark-schema-drift check --format sql\` prints the script${where}.`
    : '';
  const told =
    long.length > MAX_OPEN_SUMMARIES
      ? details(
          `${plural(long.length, 'table migration')} to run`,
          `${bullets(withRest(lines, long.length))}\n\n${how.trim()}`,
        )
      : `🛠️ ${lines.join(' ')}${how}`;
  return [...(long.length > 0 ? [told] : []), ...scriptBlocks(all.filter(isShort), maxBytes)];
}

function summaryOf(migration: Migration, { targets }: Report): string {
  const { table, target, method, notes, statements } = migration;
  const name = table === UNNAMED_TABLE ? `The table of ${code(addressOf(migration))}` : code(table);
  const subject = targets.length > 1 ? `${name} on ${code(target)}` : name;
  if (statements.length === 0) return `${subject}: ${notes.join(' ')}`;
  return method === 'copy'
    ? (notes[0] ?? '').replace(/^The table is copied/, () => `${subject} would have to be copied`)
    : `${subject} can be altered in place, with ${plural(statements.length, 'statement')}.`;
}
