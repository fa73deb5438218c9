import type { ValueChange } from '../../diff/change.js';
import type { Rules } from './rule.js';
export declare const VALUE_RULES: Rules<ValueChange['kind']>;
