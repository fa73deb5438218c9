import type { Json } from '../../documents/json.js';
import { typeName } from './names.js';
import type { SparkType } from './types.js';

/** What Spark's `DataType.fromJson` reads. */
export function toSparkJson(type: SparkType): Json {
  switch (type.kind) {
    case 'array':
      return { type: 'array', elementType: toSparkJson(type.element), containsNull: type.containsNull };
    case 'map':
      return {
        type: 'map',
        keyType: toSparkJson(type.key),
        valueType: toSparkJson(type.value),
        valueContainsNull: type.valueContainsNull,
      };
    case 'struct':
      return {
        type: 'struct',
        fields: type.fields.map(({ name, type: fieldType, nullable, comment }) => {
          const metadata: Json = comment === undefined ? {} : { comment };
          return { name, type: toSparkJson(fieldType), nullable, metadata };
        }),
      };
    default:
      return typeName(type);
  }
}
