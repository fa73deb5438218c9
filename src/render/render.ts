import type { Outcome } from '../commands/check/outcome.js';
import { comment } from '../targets/migrations/plan.js';
import type { Report } from '../verdict/report.js';
import { renderGitlab } from './gitlab.js';
import { renderJunit } from './junit.js';
import { inertJson, inertMarkdown } from './log-safety.js';
import { renderMarkdown } from './markdown/report.js';
import { renderSarif } from './sarif.js';
import { type Palette, renderText } from './text.js';
import { errorLine } from './words.js';

export const REPORT_FORMATS = ['text', 'markdown', 'json', 'sarif', 'gitlab', 'junit', 'sql'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

export function renderOutcome(outcome: Outcome, format: ReportFormat, palette?: Palette): string {
  switch (format) {
    case 'text':
      return renderText(outcome.report, palette);
    case 'markdown':
      return inertMarkdown(renderMarkdown(outcome));
    case 'json':
      return inertJson(outcome.report);
    case 'sarif':
      return renderSarif(outcome.report);
    case 'gitlab':
      return renderGitlab(outcome.report);
    case 'junit':
      return renderJunit(outcome.report);
    case 'sql':
      return renderSql([outcome.report]);
  }
}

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
