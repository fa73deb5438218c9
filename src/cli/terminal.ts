import { fstatSync, writeFileSync } from 'node:fs';
import picocolors from 'picocolors';
import type { Outcome } from '../commands/check/outcome.js';
import { bareOutcome } from '../commands/check/outcome.js';
import { systemReason } from '../host/disk/read.js';
import { inertJson, inertLine } from '../render/log-safety.js';
import type { ReportFormat } from '../render/render.js';
import { REPORT_FORMATS, renderOutcome } from '../render/render.js';
import type { Palette } from '../render/text.js';
import { renderText } from '../render/text.js';
import { errorLine, gatingEntries } from '../render/words.js';
import { DriftError } from '../support/errors.js';
import { formatCount } from '../support/wording.js';
import type { ReportError } from '../verdict/report.js';
import { failedReport } from '../verdict/report.js';
import type { Arguments, Flags } from './arguments.js';

const STDOUT = 1;
const QUIET_START_MS = 500;
const REDRAW_MS = 100;

export function print(text: string): void {
  if (!fstatSync(STDOUT).isFile()) {
    process.stdout.write(text);
    return;
  }
  // To a file, `process.stdout` writes once and does not look at how much the disk took.
  try {
    writeFileSync(STDOUT, text);
  } catch (error) {
    throw new DriftError(`the output could not be written: ${systemReason(error)}`);
  }
}

export function diagnose(kind: 'error' | 'warning' | 'note', message: string): void {
  process.stderr.write(`${kind}: ${inertLine(message)}\n`);
}

export function diagnoseErrors(errors: readonly ReportError[]): void {
  for (const error of errors) diagnose('error', errorLine(error));
}

export function palette(): Palette {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  return picocolors.createColors(
    FORCE_COLOR ? FORCE_COLOR !== '0' : !NO_COLOR && process.stdout.isTTY === true && TERM !== 'dumb',
  );
}

/** Shows how far a long run is, on a terminal only. */
export function progressMeter(activity: string): (done: number, total: number) => void {
  let drawnAt: number | undefined;
  return (done, total): void => {
    const now = process.uptime() * 1000;
    if (done === total) {
      if (drawnAt !== undefined) process.stderr.write('\r\u001b[K');
    } else if (now > (drawnAt === undefined ? QUIET_START_MS : drawnAt + REDRAW_MS) && process.stderr.isTTY) {
      drawnAt = now;
      process.stderr.write(`\r${activity}: ${formatCount(done)} of ${formatCount(total)}\u001b[K`);
    }
  };
}

export const FORMAT: Flags = { format: { value: 'NAME', help: `${REPORT_FORMATS.join(', ')} (default: text)` } };

export function formatOf(args: Arguments): ReportFormat {
  return args.choice('format', REPORT_FORMATS) ?? 'text';
}

/** CI systems read these from a file, which leaves the job's log empty. */
const FORMATS_FOR_CI: readonly ReportFormat[] = ['gitlab', 'junit', 'sarif'];

/** Gives the exit code. A check that cannot start is a report too, so that no tool is left with an empty file. */
export async function printOutcome(compare: () => Outcome | Promise<Outcome>, format: ReportFormat): Promise<number> {
  const outcome = await Promise.resolve()
    .then(compare)
    .catch((error: unknown) => (format === 'text' ? Promise.reject(error) : bareOutcome(failedReport(error))));
  const { errors, passed } = outcome.report;
  if (FORMATS_FOR_CI.includes(format) && gatingEntries(outcome.report).length > 0)
    process.stderr.write(renderText(outcome.report));
  // On a terminal, the text report already shows them.
  if (format !== 'text' || !process.stdout.isTTY) diagnoseErrors(errors);
  print(renderOutcome(outcome, format, palette()));
  return errors.length > 0 ? 2 : passed ? 0 : 1;
}

export const TEXT_OR_JSON: Flags = { format: { value: 'NAME', help: 'text, json (default: text)' } };

export function textOrJson<T>(args: Arguments, asText: (result: T) => string): (result: T) => string {
  return args.choice('format', ['text', 'json']) === 'json' ? inertJson : asText;
}
