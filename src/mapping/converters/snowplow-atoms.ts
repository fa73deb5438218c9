import type { SchemaNode } from '../../documents/node.js';
import { present } from '../../support/collections.js';
import { integersAround } from '../facts/bounds.js';
import { BOOLEAN, INTEGER, type Kinds, NUMBER, STRING } from '../facts/kinds.js';
import type { Atom } from '../graph.js';
import { type AtomicType, INTEGER_RANGES, type IntegerRange } from '../spark/types.js';

const PRECISIONS = [9, 18, 38];

/** The names in `type`, without null. */
export function typeNames(node: SchemaNode): string[] {
  return [node.get('type')?.value ?? []].flat().flatMap((name) => (name === 'null' ? [] : String(name)));
}

/** The loader's type for a schema of single values. Undefined where it has none. */
export function snowplowAtom(node: SchemaNode): Atom | undefined {
  const atom = (spark: AtomicType | undefined, kinds: Kinds, ...keys: string[]): Atom | undefined =>
    spark && { kind: 'atom', spark, kinds, origin: present(['type', ...keys].map((key) => node.get(key))) };
  const names = typeNames(node).sort().join();
  if (names === 'boolean') return atom({ kind: 'boolean' }, BOOLEAN);
  if (names === 'string') {
    const format = node.get('format')?.value;
    return atom(
      { kind: format === 'date-time' ? 'timestamp' : format === 'date' ? 'date' : 'string' },
      STRING,
      'format',
    );
  }
  const bounds = present(['minimum', 'maximum'].map((key) => numberAt(node, key)));
  if (names === 'integer') return atom(wholeType(bounds, bounds.length === 2), INTEGER, 'maximum', 'minimum');
  if (names === 'number' || names === 'integer,number')
    return atom(numberType(bounds, numberAt(node, 'multipleOf')), NUMBER, 'multipleOf', 'maximum', 'minimum');
  const listed = (node.get('enum')?.items() ?? []).filter(({ value }) => value !== null);
  if (listed.length === 0) return undefined;
  if (listed.every(({ value }) => typeof value === 'string')) return atom({ kind: 'string' }, STRING, 'enum');
  if (!listed.every(({ value }) => typeof value === 'number')) return undefined;
  const scale = listed.reduce((most, number) => Math.max(most, scaleOf(number)), 0);
  return scale === 0 ? atom(wholeType(listed, true), INTEGER, 'enum') : atom(decimalFor(listed, scale), NUMBER, 'enum');
}

function numberAt(node: SchemaNode, key: string): SchemaNode | undefined {
  const keyword = node.get(key);
  return typeof keyword?.value === 'number' ? keyword : undefined;
}

function numberType(bounds: readonly SchemaNode[], step: SchemaNode | undefined): AtomicType {
  if (step && scaleOf(step) === 0) return wholeType(bounds, bounds.length === 2);
  return step && bounds.length === 2 ? decimalFor(bounds, scaleOf(step)) : { kind: 'double' };
}

function wholeType(extremes: readonly SchemaNode[], isBounded: boolean): AtomicType {
  const fit = ({ min, max }: IntegerRange): boolean =>
    extremes.map(wholePart).every((value) => value >= min && value <= max);
  if (!isBounded) return { kind: 'long' };
  if (fit(INTEGER_RANGES.integer)) return { kind: 'integer' };
  return fit(INTEGER_RANGES.long) ? { kind: 'long' } : decimalFor(extremes, 0);
}

function decimalFor(extremes: readonly SchemaNode[], scale: number): AtomicType {
  const digits = extremes.reduce(
    (most, number) => Math.max(most, String(wholePart(number)).replace(/^-|^0$/, '').length),
    0,
  );
  const precision = PRECISIONS.find((size) => size >= digits + scale);
  return precision === undefined ? { kind: 'double' } : { kind: 'decimal', precision, scale };
}

function wholePart(number: SchemaNode): bigint {
  const [floor, ceiling] = integersAround(number) ?? [0n, 0n];
  return floor < 0n ? ceiling : floor;
}

function scaleOf({ value }: SchemaNode): number {
  const [digits = '', exponent] = (value as number).toExponential().split('e');
  return Math.max((digits.split('.')[1] ?? '').length - Number(exponent ?? 0), 0);
}
