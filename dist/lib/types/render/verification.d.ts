import type { TablesVerification } from '../verify/tables.js';
import type { Verification } from '../verify/verify.js';
export declare function renderVerification({ passed, differences, config, pins }: Verification): string;
export declare function renderTablesVerification(verification: TablesVerification): string;
