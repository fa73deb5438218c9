import { maxBy, present } from '../support/collections.js';
import { integerBounds, narrowestInteger } from './facts/bounds.js';
import { type Facts, gather, keywords } from './facts/facts.js';
import { BOOLEAN, FRACTION, INTEGER, isWithin, type Kinds, NUMBER, STRING } from './facts/kinds.js';
import type { Atom } from './graph.js';
import type { MappingOptions } from './options.js';
import { sameAtomicType } from './spark/names.js';
import { type AtomicType, exactIntegers, isIntegerKind, isNumeric } from './spark/types.js';

/** Undefined for containers and for a mix of kinds. */
function plainType(kinds: Kinds): AtomicType | undefined {
  if (kinds === 0) return { kind: 'void' };
  if (kinds === STRING) return { kind: 'string' };
  if (kinds === BOOLEAN) return { kind: 'boolean' };
  if (kinds === INTEGER) return { kind: 'long' };
  return kinds === NUMBER || kinds === FRACTION ? { kind: 'double' } : undefined;
}

export function declaredAtom(facts: Facts, kinds: Kinds, options: MappingOptions): Atom | undefined {
  const origin = keywords(facts, 'type');
  if (kinds === INTEGER) {
    const bounds = integerBounds(facts.parts);
    const kind = options.integers === 'long' ? 'long' : narrowestInteger(bounds);
    origin.push(...present([bounds.upper?.keyword, bounds.lower?.keyword]));
    return { kind: 'atom', spark: { kind }, kinds, origin, bounds };
  }
  const { format } = facts;
  if (kinds === STRING && format) {
    const kind = format.value === 'date-time' ? 'timestamp' : format.value === 'date' ? 'date' : 'string';
    return { kind: 'atom', spark: { kind }, kinds, origin: [...origin, format] };
  }
  const spark = plainType(kinds);
  return spark && { kind: 'atom', spark, kinds, origin };
}

/** The type of the values that `enum` or `const` lists. */
export function listedAtom(facts: Facts, kinds: Kinds): Atom | undefined {
  const spark = plainType(kinds);
  const origin = keywords(facts, 'enum', 'const');
  return spark && { kind: 'atom', spark, kinds: kinds & FRACTION ? NUMBER : kinds, origin };
}

/** The type of branches that a `type` list would give one too: alike, or all numbers, or all strings. */
export function sharedAtom(atoms: readonly Atom[]): Atom | undefined {
  const common = commonAtom(atoms);
  if (!common || atoms.every(({ spark }) => sameAtomicType(spark, common.spark))) return common;
  if (atoms.every(({ spark }) => isIntegerKind(spark.kind) || spark.kind === 'double')) return common;
  return common.kinds === STRING ? { ...common, spark: { kind: 'string' } } : undefined;
}

/** The one type that holds the values of all these, if there is one. */
export function commonAtom(atoms: readonly Atom[]): Atom | undefined {
  const kinds = atoms.reduce((bits, atom) => bits | atom.kinds, 0);
  const spark = commonType(
    atoms.map((atom) => atom.spark),
    kinds,
  );
  if (!spark) return undefined;
  const widest = maxBy(atoms, ({ bounds }) => Number(bounds?.upper?.value ?? 0));
  const origin = gather(atoms, (atom) => atom.origin);
  return {
    kind: 'atom',
    spark,
    kinds,
    origin,
    ...(isIntegerKind(spark.kind) && widest?.bounds && { bounds: widest.bounds }),
  };
}

function commonType(types: readonly AtomicType[], kinds: Kinds): AtomicType | undefined {
  const first = types[0] as AtomicType;
  if (types.every((type) => sameAtomicType(first, type))) return first;
  if (types.every(({ kind }) => isIntegerKind(kind))) return maxBy(types, (type) => Number(exactIntegers(type)?.max));
  if (types.every(isNumeric) && isWithin(kinds, NUMBER)) return { kind: 'double' };
  if (types.every(({ kind }) => kind === 'date' || kind === 'timestamp')) return { kind: 'timestamp' };
  return kinds === STRING ? { kind: 'string' } : undefined;
}
