import { fieldNamed } from './names.js';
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

/** The fields of a struct, or the one place inside an array or a map. */
export function childrenOf(type: SparkType): readonly StructField[] {
  if (type.kind === 'array') return [{ name: 'element', type: type.element, nullable: type.containsNull }];
  if (type.kind === 'map') return [{ name: 'value', type: type.value, nullable: type.valueContainsNull }];
  return type.kind === 'struct' ? type.fields : [];
}

export function typeAt(root: SparkType, path: readonly string[]): SparkType | undefined {
  return path.reduce<SparkType | undefined>((type, name) => type && fieldNamed(childrenOf(type), name)?.type, root);
}

export function fieldAt(root: SparkType | undefined, path: readonly string[]): StructField | undefined {
  const parent = root && typeAt(root, path.slice(0, -1));
  return parent && fieldNamed(childrenOf(parent), path.at(-1) ?? '');
}
