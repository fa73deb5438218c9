export type Json = null | boolean | number | string | Json[] | JsonObject;

export interface JsonObject {
  [key: string]: Json;
}

export type JsonPath = readonly string[];

/** A key that stands twice in one object. As in JSON parsers, the last value counts. */
export interface RepeatedKey {
  readonly path: JsonPath;
  readonly line: number;
  readonly firstLine: number;
  readonly isConflict: boolean;
}

/** A parsed file, with what plain JavaScript values forget. */
export interface Parsed {
  readonly value: Json;
  readonly repeatedKeys: readonly RepeatedKey[];
  lineAt(path: JsonPath): number;
  /** In the file's order, which JavaScript objects do not keep for keys like `"2"`. */
  keysAt(path: JsonPath): string[];
  /** The digits as written, where a double may have lost some. */
  digitsAt(path: JsonPath): string | undefined;
}

export function isObject(value: Json | undefined): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isContainer(value: Json | undefined): value is JsonObject | Json[] {
  return typeof value === 'object' && value !== null;
}

export function childOf(value: Json | undefined, key: string): Json | undefined {
  if (!isContainer(value)) return undefined;
  const child = (value as JsonObject)[key];
  return child === undefined || !Object.hasOwn(value, key) || (key === 'length' && Array.isArray(value))
    ? undefined
    : child;
}

/** JavaScript lists keys like `"2"` first, wherever they stood. */
export function mayBeReordered(keys: readonly string[]): boolean {
  return keys.length > 1 && /^\d+$/.test(keys[0] as string);
}

/** Plain assignment would swallow the key `__proto__`. */
export function setOwn(object: JsonObject, key: string, value: Json): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

export function pointerSegment(key: string): string {
  return `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
}

export function parsePointer(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((segment) => (segment.includes('~') ? segment.replaceAll('~1', '/').replaceAll('~0', '~') : segment));
}
