import type { TargetName } from '../targets/target.js';
import type { Plan } from './migration.js';
/** Text that stays a comment: tools split scripts at semicolons and pair up quotes, and Spark substitutes `${…}`. */
export declare function comment(text: string): string;
/** No comment follows the last statement, so that each part between two semicolons is a statement. */
export declare function scriptOf({ notes, checks, statements }: Plan, addresses: readonly string[], target: TargetName, table: string): string;
