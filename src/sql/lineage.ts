import { matchFields } from '../changes/match-fields.js';
import { Budget } from '../facts/budget.js';
import { LIMITS } from '../limits.js';
import { tryExpand } from '../mapping/expand.js';
import type { Mapped } from '../mapping/graph.js';
import type { MappedSchema } from '../mapping/mapped-schema.js';
import type { SparkType, StructField, StructType } from '../spark/types.js';

/** A field of the new schema, with what it takes over from the old one. */
export interface Heir extends StructField {
  readonly formerName?: string;
  /** It is required, but no stored row has it, so the table must let it be NULL. */
  readonly isUnfilled?: true;
}

export interface Lineage {
  readonly before: StructType;
  readonly after: StructType;
}

/** The field of `before` whose values go into `field`. */
export function sourceOf(before: StructType, { name, formerName = name }: Heir): StructField | undefined {
  return before.fields.find((field) => field.name === formerName);
}

/** The fields of `before` whose values go nowhere. */
export function removedFields(before: StructType, after: StructType): StructField[] {
  const kept = new Set(after.fields.map(({ name, formerName = name }: Heir) => formerName));
  return before.fields.filter(({ name }) => !kept.has(name));
}

/** Both schemas with all their columns, or undefined when they are too many. */
export function lineageOf(old: MappedSchema, next: MappedSchema): Lineage | undefined {
  const [before, after] = [old, next].map(({ root }) => tryExpand(root.type, [], LIMITS.migratedColumns));
  if (before?.kind !== 'struct' || after?.kind !== 'struct') return undefined;
  const budget = new Budget(next.node);

  // The findings may list only some of the columns of a shared definition, so renames are matched again here.
  const trace = (from: Mapped, to: Mapped, fromType: SparkType, toType: SparkType): SparkType => {
    if (from.kind === 'array' && to.kind === 'array' && fromType.kind === 'array' && toType.kind === 'array')
      return { ...toType, element: trace(from.element().type, to.element().type, fromType.element, toType.element) };
    if (from.kind === 'map' && to.kind === 'map' && fromType.kind === 'map' && toType.kind === 'map')
      return { ...toType, value: trace(from.value().type, to.value().type, fromType.value, toType.value) };
    if (from.kind !== 'struct' || to.kind !== 'struct' || fromType.kind !== 'struct' || toType.kind !== 'struct')
      return toType;
    const oldFields = new Map(from.fields().map((slot, index) => [slot, fromType.fields[index] as StructField]));
    const matches = matchFields(from.fields(), to.fields(), budget).filter((match) => match.after);
    const fields = matches.map((match, index): Heir => {
      const field = toType.fields[index] as StructField;
      const source = match.before && oldFields.get(match.before);
      if (!source || !match.before || !match.after || source.type.kind === 'void')
        return field.nullable || field.type.kind === 'void' ? field : { ...field, nullable: true, isUnfilled: true };
      const type = trace(match.before.type, match.after.type, source.type, field.type);
      return { ...field, type, ...(source.name !== field.name && { formerName: source.name }) };
    });
    return { kind: 'struct', fields };
  };
  return { before, after: trace(old.root.type, next.root.type, before, after) as StructType };
}
