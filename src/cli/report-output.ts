import type { Outcome } from '../commands/check/outcome.js';
import { inertJson } from '../render/log-safety.js';
import { REPORT_FORMATS, type ReportFormat, renderOutcome } from '../render/render.js';
import type { Arguments, Flags } from './arguments.js';
import { diagnoseErrors, palette, print } from './terminal.js';

export const FORMAT: Flags = { format: { value: 'NAME', help: `${REPORT_FORMATS.join(', ')} (default: text)` } };

export function formatOf(args: Arguments): ReportFormat {
  return args.choice('format', REPORT_FORMATS) ?? 'text';
}

/** Gives the exit code. */
export function printOutcome(outcome: Outcome, format: ReportFormat): number {
  const { errors, passed } = outcome.report;
  // On a terminal, the text report already shows them.
  if (format !== 'text' || !process.stdout.isTTY) diagnoseErrors(errors);
  print(renderOutcome(outcome, format, palette()));
  return errors.length > 0 ? 2 : passed ? 0 : 1;
}

export const TEXT_OR_JSON: Flags = { format: { value: 'NAME', help: 'text, json (default: text)' } };

export function textOrJson<T>(args: Arguments, asText: (result: T) => string): (result: T) => string {
  return args.choice('format', ['text', 'json']) === 'json' ? inertJson : asText;
}
