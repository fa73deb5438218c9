import { type ReportFormat } from '../render/render.js';
import type { Outcome } from '../report/comparer.js';
import type { Arguments, Flags } from './arguments.js';
export declare const FORMAT: Flags;
export declare function formatOf(args: Arguments): ReportFormat;
/** Gives the exit code. */
export declare function printOutcome(outcome: Outcome, format: ReportFormat): number;
