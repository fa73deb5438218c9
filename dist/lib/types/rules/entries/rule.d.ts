import type { Change, ChangeKind } from '../../diff/change.js';
import type { StoredColumn } from '../../targets/sql/expressions.js';
import type { Level, TableEffect, Target, TargetName } from '../../targets/target.js';
import type { Edit } from '../edits.js';
import type { Advice } from '../finding.js';
/** The days that a sunset is held against. */
export interface Calendar {
    readonly today: string;
    readonly sunsetDays: number;
}
export interface RuleContext {
    /** What follows the advice to pin a type. Undefined where a pin would not reach the table, and is not advised. */
    readonly pinCaveat: string | undefined;
    /** False under the mappings of other tools, and where `export` makes the types, so that no option describes a habit. */
    readonly takesOptions: boolean;
    readonly tables: readonly Target[];
    readonly calendar: Calendar | undefined;
}
/** `content` is about JSON that Spark does not type, and a `hazard` is a trouble that a schema has in itself. */
export type RuleKind = 'retyping' | 'addition' | 'removal' | 'rename' | 'order' | 'nullability' | 'value' | 'content' | 'reference' | 'hazard' | 'deprecation';
/** All that is known of one rule. */
export interface Rule<K extends ChangeKind = ChangeKind> extends Guide {
    readonly kind: RuleKind;
    /** On the target `spark`. */
    readonly level: Level;
    /** Follows the column's name where its two types would not tell what happened. */
    readonly brief: string;
    /** For the rule table: when it is reported. */
    readonly when: string;
    /** For the rule table: what the other targets make of it. */
    readonly onTables?: string;
    levelFor?(change: Change<K>): Level;
    /** Where in the column's JSON it is, for a rule that can have several findings at one column. */
    inside?(change: Change<K>): string | undefined;
    message(change: Change<K>, context: RuleContext): string;
    /** The edits that may have caused it, the likeliest first. */
    suspects(change: Change<K>): readonly Edit[];
    advice?(change: Change<K> & StoredColumn, context: RuleContext): Advice[];
    /** What a table makes of it, on top of the level on `spark`. */
    onTable?(change: Change<K> & StoredColumn, table: Target): TableEffect | undefined;
    /** Its findings show a value that the change affects, where one can be found. */
    readonly hasExample?: true;
}
export type Rules<K extends ChangeKind> = {
    readonly [Id in K]: Rule<Id>;
};
export declare function edit(text: string): Advice;
export declare const PIN_CAVEAT = "A pin helps only if your pipeline reads that keyword, or takes its schema from this tool (`types-from: export`).";
/** What the manual and `rules RULE` say of a rule. A test runs each example. */
export interface Guide {
    /** A diff of YAML files. A line such as `# order.schema.yaml` starts a file. */
    readonly example: string;
    /** What the change does to data and queries. */
    readonly effect: string;
    readonly safeWay: string;
}
/** Each line is a property of one schema, and starts with `-`, `+` or a space. */
export declare function propertyDiff(...lines: readonly string[]): string;
export declare function retypingDiff(name: string, before: string, after: string): string;
export declare function fileDiff(sign: '-' | '+', name: string): string;
export declare function onTarget(target: TargetName, example: string): string;
/** How to rename or retype a field without breaking a query. */
export declare const SAFE_ORDER: readonly string[];
export declare const BOUNDED_INT = "type: integer, minimum: 0, maximum: 1000000";
export declare const CITY_OBJECT = "type: object, properties: {city: {type: string}}";
export declare const NEW_FIELD: string;
export declare const AS_IT_IS = "It is safe as it is.";
