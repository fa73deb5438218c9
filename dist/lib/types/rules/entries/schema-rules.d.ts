import { type Rules } from './rule.js';
export declare const SCHEMA_RULES: Rules<'schema-added' | 'schema-renamed' | 'schema-removed' | 'schema-invalid' | 'schema-unreadable'>;
