import type { Change } from '../../diff/change.js';
import type { Advice } from '../finding.js';
import type { RuleContext, Rules } from './rule.js';
type DeprecationKind = 'field-deprecated' | 'schema-deprecated' | 'sunset-too-soon';
/** The step for something that was removed, by how far its retirement had come at the base. `name` is Markdown. */
export declare function retirementAdvice(change: Change, name: string, { calendar }: RuleContext): Advice;
/** Ends the message of a removal. */
export declare function sunsetSentence(change: Change, { calendar }: RuleContext): string;
export declare const DEPRECATION_RULES: Rules<DeprecationKind>;
export {};
