import type { Json } from '../../documents/json.js';

/** A set of JSON value kinds, as bits. Null is tracked apart, because it decides nullability and not the type. */
export type Kinds = number;

export const BOOLEAN = 1;
export const INTEGER = 2;
export const FRACTION = 4;
export const STRING = 8;
export const ARRAY = 16;
export const OBJECT = 32;
export const NUMBER = INTEGER | FRACTION;
export const CONTAINER = ARRAY | OBJECT;
export const ANY = BOOLEAN | NUMBER | STRING | CONTAINER;

export const KINDS_BY_TYPE_NAME: ReadonlyMap<string, Kinds> = new Map([
  ['object', OBJECT],
  ['array', ARRAY],
  ['string', STRING],
  ['number', NUMBER],
  ['integer', INTEGER],
  ['boolean', BOOLEAN],
  ['null', 0],
]);

export function kindOf(value: Json): Kinds {
  if (value === null) return 0;
  if (typeof value === 'number') return Number.isInteger(value) || !Number.isFinite(value) ? INTEGER : FRACTION;
  if (typeof value === 'object') return Array.isArray(value) ? ARRAY : OBJECT;
  return typeof value === 'string' ? STRING : BOOLEAN;
}

export function isWithin(kinds: Kinds, allowed: Kinds): boolean {
  return (kinds & ~allowed) === 0;
}

export function kindNames(kinds: Kinds): string[] {
  if (kinds === ANY) return ['any value'];
  const names = [...KINDS_BY_TYPE_NAME]
    .filter(([name, bits]) => (kinds & bits) !== 0 && (name === 'number') === ((kinds & bits & FRACTION) !== 0))
    .map(([name]) => name)
    .filter((name) => name !== 'integer' || (kinds & FRACTION) === 0);
  return names.length > 0 ? names : ['null'];
}
