import { type HazardKind } from '../../diff/change.js';
import { type Rules } from './rule.js';
export declare const HAZARD_RULES: Rules<HazardKind>;
