import { sqlType } from '../../mapping/spark/print-ddl.js';
import {
  type AtomicType,
  exactIntegers,
  INTEGER_RANGES,
  type IntegerRange,
  isIntegerKind,
  isNumeric,
} from '../../mapping/spark/types.js';
import { isOneJsonValue, toText } from './expressions.js';

export interface AtomConversion {
  readonly sql: string;
  /** Whether the new type holds a value that is not NULL. Absent when it holds all. A NULL here means no. */
  readonly fits?: string;
  /** The opposite, where that has a plainer spelling. */
  readonly misfits?: string;
}

/** For a column whose type cannot hold any of the old values. */
export const NOTHING_FITS: AtomConversion = { sql: 'NULL', fits: 'false' };

/** True for a stored value that a conversion would lose. Undefined when it loses none. */
export function misfitCondition(value: string, { fits, misfits }: AtomConversion): string | undefined {
  if (fits === undefined || misfits !== undefined) return misfits;
  return fits === NOTHING_FITS.fits ? `${value} IS NOT NULL` : `${value} IS NOT NULL AND (${fits}) IS NOT TRUE`;
}

export function convertAtom(value: string, from: AtomicType, to: AtomicType): AtomConversion {
  const cast = `try_cast(${value} AS ${sqlType(to)})`;
  const survives = `try_cast(${cast} AS ${sqlType(from)}) = ${value}`;
  if ('foreignName' in from) return NOTHING_FITS;
  if (from.kind === 'string') return fromText(value, from.fallback !== undefined, to);
  if (to.kind === 'string') return { sql: toText(value, from) };
  if (to.kind === 'variant')
    return { sql: from.kind === 'interval' ? `CAST(${toText(value, from)} AS VARIANT)` : cast };
  if (isNumeric(from) && isNumeric(to)) return holdsAll(from, to) ? { sql: cast } : numberIn(value, from, to, survives);
  const isOneFamily = (belongs: (type: AtomicType) => boolean): boolean => belongs(from) && belongs(to);
  if (isOneFamily((type) => isNumeric(type) || type.kind === 'boolean') || isOneFamily(isMoment))
    return from.kind === 'date' ? { sql: cast } : { sql: cast, fits: survives };
  return isOneFamily(({ kind }) => kind === 'interval') ? fromText(toText(value, from), false, to) : NOTHING_FITS;
}

function isMoment({ kind }: AtomicType): boolean {
  return kind === 'date' || kind === 'timestamp' || kind === 'timestamp_ntz';
}

export function holdsAll(from: AtomicType, to: AtomicType): boolean {
  if (from.kind === 'float') return to.kind === 'double';
  const scaleOf = (type: AtomicType): number => (type.kind === 'decimal' ? type.scale : 0);
  const [source, target] = [exactIntegers(from), exactIntegers(to)] as [IntegerRange, IntegerRange];
  return from.kind !== 'double' && scaleOf(to) >= scaleOf(from) && target.min <= source.min && target.max >= source.max;
}

function numberIn(value: string, from: AtomicType, to: AtomicType, survives: string): AtomConversion {
  const sql = `try_cast(${value} AS ${sqlType(to)})`;
  if (isIntegerKind(from.kind) && isIntegerKind(to.kind)) {
    const range = `BETWEEN ${INTEGER_RANGES[to.kind].min} AND ${INTEGER_RANGES[to.kind].max}`;
    return { sql, fits: `${value} ${range}`, misfits: `${value} NOT ${range}` };
  }
  // The largest long rounds up to 2^63, which Spark casts back to the largest long.
  if (from.kind === 'long' && (to.kind === 'double' || to.kind === 'float'))
    return { sql, fits: `${survives} AND ${value} != ${INTEGER_RANGES.long.max}` };
  // A float holds 0.1 as well as a double does, though the two differ.
  const keepsDigits = `try_cast(CAST(${sql} AS STRING) AS ${sqlType(from)}) = ${value}`;
  return { sql, fits: to.kind === 'float' ? `(${survives} OR ${keepsDigits})` : survives };
}

/** Whatever is rounded, or becomes Infinity or 0, has other significant digits than its text. */
export function hasSameDigits(number: string, text: string): string {
  const digitsOf = (each: string): string => `trim(BOTH '0' FROM regexp_replace(${each}, '[eE].*|[^0-9]', ''))`;
  return `${digitsOf(`CAST(${number} AS STRING)`)} = ${digitsOf(text)}`;
}

// A cast would also take `007` and `5d`.
const PLAIN_NUMBER = '^[-+]?(NaN|Infinity|(0|[1-9][0-9]*)?([.][0-9]*)?([eE][-+]?[0-9]+)?)$';
const HAS_ZONE = '^.{11}.*[^0-9:.]';

/** Spark's casts round, trim and guess, so text fits only where nothing that it says is lost. */
function fromText(text: string, isJson: boolean, to: AtomicType): AtomConversion {
  const sql = `try_cast(${text} AS ${sqlType(to)})`;
  const parses = `${sql} IS NOT NULL`;
  if (isIntegerKind(to.kind) || to.kind === 'boolean' || to.kind === 'date')
    return { sql, fits: `CAST(${sql} AS STRING) = ${text}` };
  if (isNumeric(to))
    return { sql, fits: `${parses} AND ${hasSameDigits(sql, text)} AND ${text} RLIKE '${PLAIN_NUMBER}'` };
  if (isMoment(to)) {
    const lost = `[.][0-9]{6}0*[1-9]${to.kind === 'timestamp_ntz' ? `|${HAS_ZONE}` : ''}`;
    const fits = `${parses} AND ${text} RLIKE '^[0-9]{4}-[0-9]{2}-[0-9]{2}' AND ${text} NOT RLIKE '${lost}'`;
    // Spark moves a local time that the session's zone skips, as when summer time begins.
    const exists = `${text} RLIKE '${HAS_ZONE}' OR CAST(${sql} AS TIMESTAMP_NTZ) = try_cast(${text} AS TIMESTAMP_NTZ)`;
    return { sql, fits: to.kind === 'timestamp' ? `${fits} AND (${exists})` : fits };
  }
  if (to.kind === 'variant')
    return { sql: isJson ? `coalesce(if(${isOneJsonValue(text)}, try_parse_json(${text}), NULL), ${sql})` : sql };
  if (to.kind !== 'binary') return { sql, fits: parses };
  const bytes = `try_to_binary(${text}, 'base64')`;
  return { sql: bytes, fits: `${toText(bytes, to)} = ${text}` };
}
