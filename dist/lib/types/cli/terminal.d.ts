import type { Palette } from '../render/text.js';
import type { ReportError } from '../report/report.js';
export declare function print(text: string): void;
export declare function diagnose(kind: 'error' | 'warning' | 'note', message: string): void;
export declare function diagnoseErrors(errors: readonly ReportError[]): void;
export declare function palette(): Palette;
/** Shows how far a long run is, on a terminal only. */
export declare function progressMeter(activity: string): (done: number, total: number) => void;
