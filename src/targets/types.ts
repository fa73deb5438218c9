import type { Column } from '../diff/change.js';
import type { ColumnSide } from '../diff/hazards.js';
import type { AtomicType, DecimalType, SparkType } from '../mapping/spark/types.js';
import { NONE } from '../support/collections.js';
import type { Refusal, Storage } from './target.js';

export function atomsOf({ before, after }: Column): [from: AtomicType, to: AtomicType] | undefined {
  return before?.kind === 'atom' && after?.kind === 'atom' ? [before.spark, after.spark] : undefined;
}

export function isWiderAtSameScale(from: AtomicType, to: AtomicType): boolean {
  return from.kind === 'decimal' && to.kind === 'decimal' && to.scale === from.scale && to.precision > from.precision;
}

export function wholeDigits({ precision, scale }: DecimalType): number {
  return precision - scale;
}

export function unsupported(site: ColumnSide, subject: string): Refusal[] {
  return [{ kind: 'type-unsupported', subject, node: site.type.origin[0] ?? site.slot.node }];
}

/** Names a type that a format cannot store. `empty` is a struct without fields. */
export type Lacks = (kind: SparkType['kind'] | 'empty', isField: boolean) => string | undefined;

export function lacking(site: ColumnSide, lacks: Lacks): readonly Refusal[] {
  const { type, step } = site;
  if (type.kind === 'fallback') return NONE;
  const isEmpty = type.kind === 'struct' && type.fields().length === 0;
  const kind = type.kind === 'atom' ? type.spark.kind : type.kind;
  const subject = lacks(isEmpty ? 'empty' : kind, step !== 'element' && step !== 'value');
  return subject === undefined ? NONE : unsupported(site, subject);
}

/** The type with only those NOT NULLs that the format holds. */
export function withHeldNotNull<T extends SparkType>(type: T, notNull: Storage['notNull']): T {
  const below = notNull === 'anywhere' ? notNull : 'nowhere';
  if (type.kind === 'array') return { ...type, element: withHeldNotNull(type.element, below) };
  if (type.kind === 'map') return { ...type, value: withHeldNotNull(type.value, below) };
  if (type.kind !== 'struct') return type;
  const fields = type.fields.map((field) => {
    const nullable = field.nullable || notNull === 'nowhere';
    return { ...field, nullable, type: withHeldNotNull(field.type, nullable ? below : notNull) };
  });
  return { ...type, fields };
}
