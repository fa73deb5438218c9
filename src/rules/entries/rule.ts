import type { Change, ChangeKind } from '../../diff/change.js';
import type { StoredColumn } from '../../targets/sql/expressions.js';
import type { Level, TableEffect, Target } from '../../targets/target.js';
import type { Edit } from '../edits.js';
import type { Advice } from '../finding.js';
import type { Guide } from './guide.js';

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
export type RuleKind =
  | 'retyping'
  | 'addition'
  | 'removal'
  | 'rename'
  | 'order'
  | 'nullability'
  | 'content'
  | 'reference'
  | 'hazard'
  | 'deprecation';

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
  readonly hasExample?: true;
}

export type Rules<K extends ChangeKind> = { readonly [Id in K]: Rule<Id> };

export function edit(text: string): Advice {
  return { kind: 'edit', text };
}

export const PIN_CAVEAT =
  'A pin helps only if your pipeline reads that keyword, or takes its schema from this tool (`types-from: export`).';
