import type { Outcome } from '../commands/check/outcome.js';
import type { ReportFormat } from '../render/render.js';
import type { Palette } from '../render/text.js';
import type { ReportError } from '../verdict/report.js';
import type { Arguments, Flags } from './arguments.js';
export declare function print(text: string): void;
export declare function diagnose(kind: 'error' | 'warning' | 'note', message: string): void;
export declare function diagnoseErrors(errors: readonly ReportError[]): void;
export declare function palette(): Palette;
/** Shows how far a long run is, on a terminal only. */
export declare function progressMeter(activity: string): (done: number, total: number) => void;
export declare const FORMAT: Flags;
export declare function formatOf(args: Arguments): ReportFormat;
/** Gives the exit code. A check that cannot start is a report too, so that no tool is left with an empty file. */
export declare function printOutcome(compare: () => Outcome | Promise<Outcome>, format: ReportFormat): Promise<number>;
export declare const TEXT_OR_JSON: Flags;
export declare function textOrJson<T>(args: Arguments, asText: (result: T) => string): (result: T) => string;
