import { type Rules } from './rule.js';
type FieldRule = 'field-removed' | 'field-renamed' | 'field-added' | 'required-field-added' | 'nullability-tightened' | 'nullability-relaxed' | 'fields-reordered';
export declare const FIELD_RULES: Rules<FieldRule>;
export {};
