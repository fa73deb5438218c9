import type { Outcome } from '../commands/check/outcome.js';
import { renderGitlab } from './gitlab.js';
import { renderJunit } from './junit.js';
import { inertJson, inertMarkdown } from './log-safety.js';
import { renderMarkdown } from './markdown/report.js';
import { renderSarif } from './sarif.js';
import { renderSql } from './sql.js';
import { type Palette, renderText } from './text.js';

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
