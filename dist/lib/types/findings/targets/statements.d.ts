import { type Column } from '../../changes/change.js';
import type { Verdict } from './table.js';
/** The verdict of a table that cannot change a column in place. The old table stays, so nothing is lost. */
export declare function needsRewrite(column: Column, format: string, refusal: string): Verdict;
export declare function dropNotNull(column: Column): string | undefined;
export declare function renameColumn(column: Column, newName: string): string | undefined;
