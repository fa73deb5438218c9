import type { Outcome } from '../check/outcome.js';
import { type ReportFormat } from '../render/render.js';
import type { Arguments, Flags } from './arguments.js';
export declare const FORMAT: Flags;
export declare function formatOf(args: Arguments): ReportFormat;
/** Gives the exit code. */
export declare function printOutcome(outcome: Outcome, format: ReportFormat): number;
export declare const TEXT_OR_JSON: Flags;
export declare function textOrJson<T>(args: Arguments, asText: (result: T) => string): (result: T) => string;
