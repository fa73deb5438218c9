import { STRING } from '../mapping/facts/kinds.js';
import { type Atom, isAtom, type Mapped } from '../mapping/graph.js';
import { sameAtomicType } from '../mapping/spark/names.js';
import { simpleString } from '../mapping/spark/print-ddl.js';
import { type AtomicType, exactIntegers, type IntegerRange, isIntegerKind, isNumeric } from '../mapping/spark/types.js';
import type { Retyping } from './change.js';

/** How the type of a column itself changed, its children aside. Undefined when Spark sees the same type. */
export function retypingOf(before: Mapped, after: Mapped): Retyping | undefined {
  if (before.kind === 'atom' && after.kind === 'atom') return atomRetyping(before, after);
  if (isAtom(before, 'void')) return 'type-widened';
  if (isText(before) && isText(after) && !isLoaderSwitch(before, after)) return undefined;
  if (after.kind === 'fallback') return 'became-fallback';
  if (before.kind === 'fallback') return 'left-fallback';
  if (before.kind === 'map' && after.kind === 'map' && simpleString(before.key) !== simpleString(after.key)) {
    return 'type-changed';
  }
  return before.kind === after.kind ? undefined : 'type-changed';
}

/** Snowplow's loader stores JSON text as a string too, but will not merge the two. */
function isLoaderSwitch(before: Mapped, after: Mapped): boolean {
  return (
    before.kind !== after.kind && [before, after].some((type) => type.kind === 'fallback' && type.reason === 'snowplow')
  );
}

export function isText(type: Mapped): boolean {
  return type.kind === 'fallback' || isAtom(type, 'string');
}

function atomRetyping({ spark: from, kinds }: Atom, { spark: to }: Atom): Retyping | undefined {
  if (sameAtomicType(from, to)) return undefined;
  if (from.kind === 'void') return 'type-widened';
  if (isNumeric(from) && isNumeric(to)) {
    // Of the numeric types, only a decimal reads "12.50" in quotes.
    const losesQuoted = from.kind === 'decimal' && to.kind !== 'decimal' && (kinds & STRING) !== 0;
    return losesQuoted ? 'type-changed' : numericRetyping(from, to);
  }
  if (from.kind === 'date' && isTimestamp(to)) return 'type-widened-lossy';
  return isTimestamp(from) && to.kind === 'date' ? 'type-narrowed' : 'type-changed';
}

function isTimestamp({ kind }: AtomicType): boolean {
  return kind === 'timestamp' || kind === 'timestamp_ntz';
}

function numericRetyping(from: AtomicType, to: AtomicType): Retyping {
  const [source, target] = [exactIntegers(from), exactIntegers(to)] as [IntegerRange, IntegerRange];
  const holdsWholes = target.min <= source.min && target.max >= source.max;
  const scaleOf = (type: AtomicType): number => (type.kind === 'decimal' ? type.scale : 0);
  const isFloating = (type: AtomicType): boolean => !isIntegerKind(type.kind) && type.kind !== 'decimal';
  if (isFloating(from)) return isFloating(to) && holdsWholes ? 'type-widened' : 'type-narrowed';
  if (isFloating(to)) return holdsWholes && scaleOf(from) === 0 ? 'type-widened' : 'type-widened-lossy';
  return holdsWholes && scaleOf(to) >= scaleOf(from) ? 'type-widened' : 'type-narrowed';
}
