import { nameOf } from './revisions/paths.js';

export const CONFIG_NAMES = ['.spark-schema-drift.yml', '.spark-schema-drift.yaml'] as const;

/** What a `$ref` may leave out. */
export const IMPLIED_EXTENSIONS = ['', '.json', '.yaml', '.yml'] as const;

/** What `export` writes. These names are never taken for schemas, whatever the globs say. */
export const EXPORTED_JSON = '.spark-type.json';
export const EXPORT_RECORD = '.spark-schema-drift-export';

const DATA_EXTENSION = /\.(jsonc?|ya?ml|jsonschema|schema)$/i;
const VERSION_NAME = /(^|\/)v?\d+([-.]\d+)*$/;
const CATALOG_LINES = /(catalog|discover)[^/]*\.(jsonl|ndjson)$/i;
const VENDORED = /(^|\/)node_modules\//;
const TOOL_FILE =
  /(^|\/)(\.github\/workflows\/.*|package(-lock)?\.json|[tj]sconfig[^/]*(?<!\.schema)\.json|pnpm-lock\.yaml|\.spark-schema-drift\.ya?ml)$/;

/** Whether the name alone allows for a schema, or for something that a `$ref` may point into. */
export function hasDataName(path: string): boolean {
  return (hasDataEnding(path) || VERSION_NAME.test(path) || CATALOG_LINES.test(path)) && !isToolFile(path);
}

export function hasDataEnding(path: string): boolean {
  return DATA_EXTENSION.test(path);
}

export function isConfigFile(path: string): boolean {
  return CONFIG_NAMES.some((name) => path.endsWith(name) && nameOf(path) === name);
}

export function isToolFile(path: string): boolean {
  return TOOL_FILE.test(path) || VENDORED.test(path) || path.endsWith(EXPORTED_JSON) || path.endsWith(EXPORT_RECORD);
}

export function hasSchemaName(path: string): boolean {
  return nameOf(path).includes('.schema.');
}

export function withoutExtension(path: string): string {
  return path.replace(DATA_EXTENSION, '');
}

export function withoutExtensions(path: string): string {
  let stem = path;
  while (hasDataEnding(stem)) stem = withoutExtension(stem);
  return stem;
}
