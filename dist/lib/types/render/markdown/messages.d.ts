import type { Report } from '../../report/report.js';
export declare function errorBlocks({ errors }: Report, limit: number): string[];
export declare function noticeBlocks({ notices }: Report, limit: number): string[];
export declare function notUnderstoodBlocks({ readers }: Report, limit: number): string[];
