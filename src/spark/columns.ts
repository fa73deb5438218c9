import type { SparkType, StructField } from './types.js';

/** A place in a type. Its path has `element` for an array's and `value` for a map's. */
export interface TypedColumn {
  readonly path: readonly string[];
  readonly type: SparkType;
  readonly field?: StructField;
}

/** The type itself and every column in it, parents first. */
export function* columnsOf(type: SparkType, path: readonly string[] = [], field?: StructField): Generator<TypedColumn> {
  yield { path, type, ...(field && { field }) };
  if (type.kind === 'array') yield* columnsOf(type.element, [...path, 'element']);
  else if (type.kind === 'map') yield* columnsOf(type.value, [...path, 'value']);
  else if (type.kind === 'struct')
    for (const child of type.fields) yield* columnsOf(child.type, [...path, child.name], child);
}
