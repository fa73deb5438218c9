import { toCreateTable } from './monetdb.js';
import { toPython, toScala } from './print-code.js';
import { toDdl } from './print-ddl.js';
import { toSparkJson } from './print-json.js';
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
