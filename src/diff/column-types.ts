import { tryExpand } from '../mapping/expand.js';
import { isUnknown, keyOf, type Mapped, type Slot } from '../mapping/graph.js';
import { className, ddlName, quoteName } from '../mapping/spark/names.js';
import { simpleString } from '../mapping/spark/print-ddl.js';
import type { SparkType } from '../mapping/spark/types.js';
import { code } from '../support/wording.js';
import { type Column, lastStep } from './change.js';

export type Moment = 'before' | 'after';

const MAX_PRINTED_COLUMNS = 1000;
const MAX_SKETCHED_FIELDS = 25;
const CONTAINER_NAMES = { struct: 'StructType', array: 'ArrayType', map: 'MapType' } as const;

/** The whole type of a column on one side. Undefined when it has none there, or too many columns to spell out. */
export function sparkTypeOf(column: Column, side: Moment): SparkType | undefined {
  const type = column[side];
  if (!type || type.kind === 'atom') return type?.spark;
  return tryExpand(
    type,
    column.path.flatMap((step): Slot | [] => step[side] ?? []),
    MAX_PRINTED_COLUMNS,
  );
}

export function ddlOf(column: Column, side: Moment): string | null {
  const type = column[side];
  if (!type) return null;
  const whole = sparkTypeOf(column, side);
  return whole ? simpleString(whole) : sketch(type, true);
}

function sketch(type: Mapped, withChildren: boolean): string {
  if (type.kind === 'atom') return ddlName(type.spark);
  if (type.kind === 'fallback') return 'string';
  if (type.kind !== 'struct' || !withChildren) return `${type.kind}<...>`;
  const shown = type.fields().slice(0, MAX_SKETCHED_FIELDS);
  const fields = shown.map((field) => `${quoteName(field.name)}:${sketch(field.type, false)}`);
  return `struct<${[...fields, ...(shown.length < type.fields().length ? ['...'] : [])].join(',')}>`;
}

export function labelOf(type: Mapped): string {
  if (type.kind === 'fallback') return isUnknown(type) && type.kinds !== 0 ? 'unknown' : 'StringType (fallback)';
  return type.kind === 'atom' ? className(type.spark) : CONTAINER_NAMES[type.kind];
}

/** For a sentence. The column must have a type on that side. */
export function named(column: Column, side: Moment): string {
  const type = column[side] as Mapped;
  return code(type.kind === 'fallback' ? 'StringType' : labelOf(type));
}

/** The property's own name, for a sentence about the schema. */
export function propertyOf(column: Column): string {
  const step = column.path.findLast(({ kind }) => kind === 'field');
  return step ? code(keyOf((step.after ?? step.before) as Slot)) : 'the root';
}

export function isField(column: Column): boolean {
  return lastStep(column).kind === 'field';
}
