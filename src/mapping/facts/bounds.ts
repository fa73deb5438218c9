import type { SchemaNode } from '../../documents/node.js';
import { NONE } from '../../support/collections.js';
import { INTEGER_KINDS, INTEGER_RANGES, type IntegerKind, type IntegerRange } from '../spark/types.js';

export interface Bound {
  /** The outermost integer that is allowed. */
  readonly value: bigint;
  readonly keyword: SchemaNode;
}

export interface Bounds {
  readonly lower: Bound | undefined;
  readonly upper: Bound | undefined;
}

// Past every Spark type, and small enough that 1e999999999 costs nothing.
const MAX_DIGITS = 60;
const DECIMAL = /^([-+]?)(\d*)(?:\.(\d*))?(?:[eE]([-+]?\d+))?$/;

export function integerBounds(schemas: readonly SchemaNode[]): Bounds {
  let lower: Bound | undefined;
  let upper: Bound | undefined;
  for (const schema of schemas) {
    for (const bound of boundsOn(schema, 'minimum', 'exclusiveMinimum')) {
      if (!lower || bound.value > lower.value) lower = bound;
    }
    for (const bound of boundsOn(schema, 'maximum', 'exclusiveMaximum')) {
      if (!upper || bound.value < upper.value) upper = bound;
    }
  }
  return { lower, upper };
}

export function fitsRange(bound: Bound | undefined, { min, max }: IntegerRange): boolean {
  return bound !== undefined && bound.value >= min && bound.value <= max;
}

export function narrowestInteger({ lower, upper }: Bounds): IntegerKind {
  const holdsBoth = (kind: IntegerKind): boolean =>
    fitsRange(lower, INTEGER_RANGES[kind]) && fitsRange(upper, INTEGER_RANGES[kind]);
  return INTEGER_KINDS.find(holdsBoth) ?? 'long';
}

function boundsOn(schema: SchemaNode, side: 'minimum' | 'maximum', exclusiveName: string): readonly Bound[] {
  const inclusive = schema.get(side);
  const exclusive = schema.get(exclusiveName);
  if (!inclusive && !exclusive) return NONE;
  const bounds: Bound[] = [];
  for (const keyword of [inclusive, exclusive]) {
    const around = typeof keyword?.value === 'number' ? integersAround(keyword) : undefined;
    if (!keyword || !around) continue;
    const [floor, ceiling] = around;
    const isExclusive = keyword === exclusive || exclusive?.value === true;
    if (side === 'minimum') bounds.push({ value: isExclusive ? floor + 1n : ceiling, keyword });
    else bounds.push({ value: isExclusive ? ceiling - 1n : floor, keyword });
  }
  return bounds;
}

/** The floor and the ceiling of a number, from its digits and not from a double. */
export function integersAround(number: SchemaNode): [floor: bigint, ceiling: bigint] | undefined {
  const { text } = number;
  if (/^(-?\d{1,20}|0x[\da-fA-F]{1,40}|0o[0-7]{1,60})$/.test(text)) return [BigInt(text), BigInt(text)];
  const match = DECIMAL.exec(text);
  if (!match) return undefined;
  const [, sign, whole = '', fraction = '', exponent = '0'] = match;
  const digits = (whole + fraction).replace(/^0+/, '');
  if (digits === '') return [0n, 0n];
  const point = Math.min(Math.max(digits.length - fraction.length + Number(exponent), 0), MAX_DIGITS);
  const truncated = BigInt(digits.slice(0, point).padEnd(point, '0') || '0');
  const outward = /[1-9]/.test(digits.slice(point)) ? truncated + 1n : truncated;
  return sign === '-' ? [-outward, -truncated] : [truncated, outward];
}
