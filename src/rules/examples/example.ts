import type { Column } from '../../diff/change.js';
import { lastStep } from '../../diff/change.js';
import { isObject, type Json } from '../../documents/json.js';
import type { Resolver } from '../../documents/resolver.js';
import type { Mapped } from '../../mapping/graph.js';
import { type AtomicType, type DecimalType, INTEGER_RANGES, isIntegerKind } from '../../mapping/spark/types.js';
import { code } from '../../support/wording.js';
import { candidatesFor } from './candidates.js';
import type { ExampleChecker } from './checker.js';

/** What Spark's JSON reader makes of a value that it does not keep as it was. */
export type ReadResult =
  | { readonly effect: 'null' | 'text' }
  | { readonly effect: 'wrapped' | 'rounded' | 'truncated' | 'midnight' | 'epoch'; readonly shown: string };

const NULL: ReadResult = { effect: 'null' };
const INTEGER_LITERAL = /^-?\d+$/;
const DATE = /^\d{4}-\d\d-\d\d$/;
const DATE_TIME = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d:\d\d(\.\d+)?(Z|[-+]\d\d:\d\d)?$/;
// No parser of dates, numbers or intervals takes such a string, so its fate is certain.
const PROSE = /^(?!.*(nan|inf|epoch|now|today|tomorrow|yesterday))(\D*|.*[a-su-y].*[a-su-y].*)$/i;

/** Undefined when the value survives, or when its fate is not certain. */
export function readAs(text: string, type: Mapped): ReadResult | undefined {
  const value = JSON.parse(text) as Json;
  if (type.kind === 'array') return Array.isArray(value) ? undefined : NULL;
  if (type.kind === 'struct' || type.kind === 'map') return isObject(value) ? undefined : NULL;
  if (type.kind === 'fallback' || type.spark.kind === 'string') return { effect: 'text' };
  if (type.spark.kind === 'variant') return undefined;
  if (typeof value === 'number') return readNumber(text, value, type.spark);
  if (typeof value === 'string') return readString(value, type.spark);
  return typeof value === 'boolean' && type.spark.kind === 'boolean' ? undefined : NULL;
}

function readNumber(text: string, value: number, type: AtomicType): ReadResult | undefined {
  const whole = INTEGER_LITERAL.test(text) ? BigInt(text) : undefined;
  if (isIntegerKind(type.kind)) {
    const { min, max } = INTEGER_RANGES[type.kind];
    if (whole !== undefined && whole >= min && whole <= max) return undefined;
    const wraps = type.kind === 'byte' && whole !== undefined && whole > max && whole <= 255n;
    return wraps ? { effect: 'wrapped', shown: String(whole - 256n) } : NULL;
  }
  if (type.kind === 'float' || type.kind === 'double') {
    const stored = type.kind === 'float' ? Math.fround(value) : value;
    if (!Number.isFinite(stored)) return undefined;
    if (whole !== undefined)
      return BigInt(stored) === whole ? undefined : { effect: 'rounded', shown: String(BigInt(stored)) };
    return stored === value ? undefined : { effect: 'rounded', shown: String(stored) };
  }
  if (type.kind === 'decimal') return readDecimal(text, type);
  if (type.kind !== 'timestamp' || whole === undefined) return NULL;
  if (value < 0 || value > 2 ** 32) return undefined;
  return { effect: 'epoch', shown: new Date(value * 1000).toISOString().replace('T', ' ').slice(0, 19) };
}

function readDecimal(text: string, { precision, scale }: DecimalType): ReadResult | undefined {
  const [, sign, whole, fraction = ''] = /^(-?)(\d+)(?:\.(\d+))?$/.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const roundsUp = (fraction[scale] ?? '0') >= '5';
  const unscaled = BigInt(whole + fraction.slice(0, scale).padEnd(scale, '0')) + (roundsUp ? 1n : 0n);
  if (unscaled >= 10n ** BigInt(precision)) return NULL;
  if (!/[1-9]/.test(fraction.slice(scale))) return undefined;
  const digits = String(unscaled).padStart(scale + 1, '0');
  const shown = scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
  return { effect: 'rounded', shown: unscaled === 0n ? shown : sign + shown };
}

function readString(value: string, type: AtomicType): ReadResult | undefined {
  const dateTime = DATE_TIME.exec(value);
  const isTemporal = dateTime !== null || DATE.test(value);
  const ifProse = value !== '' && PROSE.test(value) ? NULL : undefined;
  switch (type.kind) {
    case 'date':
      return dateTime ? { effect: 'truncated', shown: dateTime[1] as string } : ifProse;
    case 'timestamp':
    case 'timestamp_ntz':
      if (DATE.test(value)) return { effect: 'midnight', shown: `${value} 00:00:00` };
      return dateTime?.[3] && type.kind === 'timestamp_ntz' ? NULL : ifProse;
    case 'binary':
      return /^[\w+/]*[-!:.]/.test(value.replaceAll(' ', '')) ? NULL : undefined;
    case 'decimal':
      return isTemporal ? NULL : (ifProse ?? readDecimal(value, type));
    case 'interval':
      return isTemporal ? NULL : /interval/i.test(value) ? undefined : ifProse;
    case 'float':
    case 'double':
      return /nan|inf/i.test(value) ? undefined : NULL;
    default:
      return NULL;
  }
}

interface Example {
  /** JSON text. */
  readonly value: string;
  /** Completes "A stored `value` …". */
  readonly outcome: string;
}

/** A value that the old schema accepts and that the new type does not keep as it was. */
export function findExample(column: Column, checker: ExampleChecker, resolver: Resolver): Example | undefined {
  const { before, after } = column;
  const step = lastStep(column);
  // At the root, the reader has rules of its own: an array there is a list of rows.
  if (!before || !after || !step.before || step.kind === 'root') return undefined;
  for (const value of candidatesFor(step.before, before, after)) {
    const reading = readAs(value, after);
    if (reading && checker.accepts(step.before, JSON.parse(value) as Json, resolver)) {
      return { value, outcome: describe(reading, step.kind) };
    }
  }
  return undefined;
}

function describe(reading: ReadResult, place: 'field' | 'element' | 'value'): string {
  switch (reading.effect) {
    case 'null':
      return place === 'field'
        ? 'would now read as NULL'
        : `would now turn the whole ${place === 'element' ? 'array' : 'map'} into NULL`;
    case 'wrapped':
      return `would now wrap around to ${code(reading.shown)}`;
    case 'rounded':
      return `would now be rounded to ${code(reading.shown)}`;
    case 'truncated':
      return `would now be truncated to ${code(reading.shown)}`;
    case 'midnight':
      return `would now read as midnight, ${code(reading.shown)}`;
    case 'epoch':
      return `would now read as seconds since 1970, ${code(reading.shown)} UTC`;
    case 'text':
      return 'would now arrive as plain text';
  }
}
