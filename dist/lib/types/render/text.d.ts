import type { Report } from '../verdict/report.js';
type Paint = (text: string) => string;
export type Palette = Readonly<Record<'red' | 'yellow' | 'green' | 'cyan' | 'bold' | 'dim', Paint>>;
/** In the order of the comment. What that folds away follows each next step, dimmed. */
export declare function renderText(report: Report, palette?: Palette): string;
export {};
