import type { Json } from '../../documents/json.js';
import { isObject } from '../../documents/json.js';
import { isKeyword } from '../../documents/subschemas.js';

const ANNOTATIONS = new Set(
  'title description default example examples deprecated readOnly writeOnly id $id $schema $comment $anchor $defs definitions'.split(
    ' ',
  ),
);

/** Whether a key says anything of the values that are valid, or of their Spark type. */
export function constrainsValues(key: string): boolean {
  return key === 'x-spark-type' || (isKeyword(key) && !key.startsWith('x-') && !ANNOTATIONS.has(key));
}

/** `true`, `{}`, or a schema of annotations alone. */
export function spellsTrue(value: Json | undefined): boolean {
  return value === true || (isObject(value) && !Object.keys(value).some(constrainsValues));
}

/** `false`, or the `not` of a schema that allows anything. */
export function spellsFalse(value: Json | undefined): boolean {
  return value === false || (isObject(value) && value.not !== undefined && spellsTrue(value.not));
}
