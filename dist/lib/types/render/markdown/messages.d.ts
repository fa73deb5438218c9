import type { Report } from '../../verdict/report.js';
export declare function errorBlocks({ errors }: Report, limit: number): string[];
export declare function noticeBlocks(notices: readonly string[], limit: number): string[];
