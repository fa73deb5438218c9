import { comment } from '../targets/migrations/script.js';
import type { Report } from '../verdict/report.js';
import { errorLine } from './words.js';

/** Every migration, oldest release first. An error is told too, so that a missing script is not taken for none. */
export function renderSql(reports: readonly Report[]): string {
  const errors = reports
    .flatMap((report) => report.errors)
    .map((error) => `${comment(`Not covered: ${errorLine(error)}`)}\n`);
  const scripts = reports.flatMap(({ migrations = [] }) => migrations.map(({ sql }) => sql));
  const hasTables = reports.some(({ targets }) => targets.some((target) => target !== 'spark'));
  const none = hasTables
    ? 'No table needs a migration.'
    : 'No target has tables. Choose one with --target, or `targets` in the config file.';
  return [...errors, ...(scripts.length + errors.length > 0 ? scripts : [`${comment(none)}\n`])].join('\n');
}
