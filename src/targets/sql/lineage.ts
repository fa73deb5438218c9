import { fieldNamed } from '../../mapping/spark/names.js';
import type { StructField, StructType } from '../../mapping/spark/types.js';

/** A field of the migrated table, with what it takes over from the table as it is. */
export interface MigratedField extends StructField {
  readonly formerName?: string | undefined;
  /** It takes no values, though a column that was renamed may have had its name. */
  readonly isNew?: boolean | undefined;
}

export interface Lineage {
  readonly before: StructType;
  readonly after: StructType;
}

/** The field of `before` whose values go into `field`. */
export function sourceOf(
  before: StructType,
  { name, formerName = name, isNew }: MigratedField,
): StructField | undefined {
  return isNew ? undefined : fieldNamed(before.fields, formerName);
}

/** The fields of `before` whose values go nowhere. */
export function removedFields(before: StructType, after: StructType): StructField[] {
  const kept = new Set(after.fields.map(({ name, formerName = name }: MigratedField) => formerName.toLowerCase()));
  return before.fields.filter(({ name }) => !kept.has(name.toLowerCase()));
}
