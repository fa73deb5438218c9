import type { Application } from './application.js';
import type { Relation } from './relation.js';
/** The columns that `explode` and its kin give. Undefined for a function that is no generator. */
export declare function generated(application: Application, line: number): Relation | undefined;
