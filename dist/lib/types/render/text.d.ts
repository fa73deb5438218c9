import type { Report } from '../report/report.js';
type Paint = (text: string) => string;
export type Palette = Readonly<Record<'red' | 'yellow' | 'green' | 'cyan' | 'bold' | 'dim', Paint>>;
export declare function renderText(report: Report, palette?: Palette): string;
export {};
