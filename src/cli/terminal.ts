import { fstatSync, writeFileSync } from 'node:fs';
import picocolors from 'picocolors';
import { systemReason } from '../host/disk/read.js';
import { inertLine } from '../render/log-safety.js';
import type { Palette } from '../render/text.js';
import { errorLine } from '../render/words.js';
import { DriftError } from '../support/errors.js';
import { formatCount } from '../support/limits.js';
import type { ReportError } from '../verdict/report.js';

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
