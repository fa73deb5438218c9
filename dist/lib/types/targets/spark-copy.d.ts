import type { SparkFormat } from './spark-format.js';
import type { Risk } from './sql/conversion.js';
import type { MigrationCheck, Steps, TableChange } from './target.js';
/** A partition is named by its local time, which does not tell the two passes of that hour apart. */
export declare function isInRepeatedHour(timestamp: string): string;
export declare function checkOf({ kind, path }: Omit<Risk, 'condition'>, sql: string): MigrationCheck;
export declare function copyNotes(copyName: string, { snapshot }: TableChange): string[];
export declare function copyOnSpark(change: TableChange, format: SparkFormat, copyName: string): Steps;
