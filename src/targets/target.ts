import type { Column, Hazard } from '../changes/change.js';
import type { Site } from '../changes/hazards.js';
import { NONE } from '../collections.js';
import type { Level, TargetName } from '../findings/finding.js';
import type { AtomicType, DecimalType, SparkType } from '../spark/types.js';

/** What a table makes of a change, and the statements that it needs. */
export interface Verdict {
  readonly level: Level;
  /** Why, for a change that Spark alone would take better. */
  readonly objection?: string;
  readonly text?: string;
  readonly sql?: string | undefined;
  /** The statements are those of the whole table's migration. */
  readonly needsCopy?: true;
}

export type Refusal = Omit<Hazard, 'refusedBy'>;

/** A place where data is stored with its types. Undefined from a method means that it follows by itself. */
export interface Table {
  readonly name: Exclude<TargetName, 'spark'>;
  retype(column: Column): Verdict | undefined;
  add?(column: Column): Verdict | undefined;
  allowNull?(column: Column): Verdict | undefined;
  /** For a NOT NULL field that is gone, where that takes more than `allowNull`. */
  removeRequired?(column: Column): Verdict | undefined;
  /** What becomes of stored rows that lack a column that is now required. */
  readonly onRequired: string;
  readonly onReorder?: Verdict;
  rename?(column: Column, newName: string): Verdict | undefined;
  /** What it cannot hold at a column, however that came to be. */
  refusals(site: Site): readonly Refusal[];
  /** The way to a name that it refuses. */
  readonly nameRemedy?: Omit<Verdict, 'level'>;
}

export function atomsOf({ before, after }: Column): [from: AtomicType, to: AtomicType] | undefined {
  return before?.kind === 'atom' && after?.kind === 'atom' ? [before.spark, after.spark] : undefined;
}

export function isWiderAtSameScale(from: AtomicType, to: AtomicType): boolean {
  return from.kind === 'decimal' && to.kind === 'decimal' && to.scale === from.scale && to.precision > from.precision;
}

export function wholeDigits({ precision, scale }: DecimalType): number {
  return precision - scale;
}

export function unsupported(site: Site, subject: string): Refusal[] {
  return [{ kind: 'type-unsupported', subject, node: site.type.origin[0] ?? site.slot.node }];
}

/** Names a type that a format cannot store. `empty` is a struct without fields. */
export type Lacks = (kind: SparkType['kind'] | 'empty', isField: boolean) => string | undefined;

export function lacking(site: Site, lacks: Lacks): readonly Refusal[] {
  const { type, step } = site;
  if (type.kind === 'fallback') return NONE;
  const isEmpty = type.kind === 'struct' && type.fields().length === 0;
  const kind = type.kind === 'atom' ? type.spark.kind : type.kind;
  const subject = lacks(isEmpty ? 'empty' : kind, step !== 'element' && step !== 'value');
  return subject === undefined ? NONE : unsupported(site, subject);
}
