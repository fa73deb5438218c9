import { type Change } from '../diff/change.js';
import type { Advice } from './finding.js';
/** The first option under which the column does not change. */
export declare function optionAdvice(change: Change, typesFrom: string | undefined): Advice[];
/** For a finding that no edit of a schema caused. */
export declare function afterOptionChange(typesFrom: string | undefined): Advice;
