import type { Change, Retyping } from '../../diff/change.js';
import type { Advice } from '../finding.js';
import { type Rules } from './rule.js';
export declare function keepBySplitting(change: Change): Advice;
export declare const TYPE_RULES: Rules<Retyping>;
