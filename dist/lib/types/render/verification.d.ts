import type { TablesVerification } from '../commands/verify/tables.js';
import type { Verification } from '../commands/verify/verify.js';
export declare function renderVerification({ passed, differences, config, pins }: Verification): string;
export declare function renderTablesVerification(verification: TablesVerification): string;
