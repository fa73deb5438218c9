import type { SchemaNode } from '../documents/node.js';
import { type Facts } from './facts/facts.js';
import type { MappingOptions, TypeRule } from './options.js';
export declare const PLACEHOLDER: RegExp;
/** The user's rules, and after them those of the format that holds the schema. */
export declare function typeRulesOf({ types, formats, integers }: MappingOptions, ofContainer: readonly TypeRule[]): readonly TypeRule[];
export declare function keywordsUsedBy(rule: TypeRule): string[];
/** The type of the first rule that matches, and the keywords that it read. A rule needs a value for each placeholder. */
export declare function rulingOn(facts: Facts, rules: readonly TypeRule[]): {
    ddl: string;
    origin: SchemaNode[];
} | undefined;
