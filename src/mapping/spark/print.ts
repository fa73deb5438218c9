import type { Json } from '../../documents/json.js';
import { toCreateTable } from './monetdb.js';
import { typeName } from './names.js';
import { toPython, toScala } from './print-code.js';
import { toDdl } from './print-ddl.js';
import { toTree } from './print-tree.js';
import type { SparkType } from './types.js';

export const TYPE_FORMATS = ['tree', 'json', 'ddl', 'python', 'scala', 'monetdb'] as const;
export type TypeFormat = (typeof TYPE_FORMATS)[number];

const PRINTERS: Readonly<Record<TypeFormat, (type: SparkType, table: string) => string>> = {
  tree: toTree,
  json: (type) => `${JSON.stringify(toSparkJson(type))}\n`,
  ddl: (type) => `${toDdl(type)}\n`,
  python: toPython,
  scala: toScala,
  monetdb: toCreateTable,
};

/** The text ends with a line break. `table` names the table of the `monetdb` format. */
export function printType(type: SparkType, format: TypeFormat, table = 'events'): string {
  return PRINTERS[format](type, table);
}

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
