import { NONE } from '../collections.js';
import { fitsRange } from '../mapping/bounds.js';
import type { Field, Mapped, Slot } from '../mapping/graph.js';
import { ARRAY } from '../mapping/kinds.js';
import { INTEGER_RANGES } from '../spark/types.js';
import type { Hazard, Step } from './change.js';

/** One side of a column. */
export interface Site {
  readonly step: Step['kind'];
  readonly slot: Slot;
  readonly type: Mapped;
  readonly parent: Mapped | undefined;
  readonly isTopLevel: boolean;
}

export type Probe = (site: Site) => readonly Hazard[];

export const SPARK_PROBES: readonly Probe[] = [duplicateColumn, integerOverflow, unreadableTuple, unresolvedRefs];

const clashesByStruct = new WeakMap<Mapped, Map<Slot, string>>();

export function broughtIn(probes: readonly Probe[], before: Site | undefined, after: Site): readonly Hazard[] {
  let hazards: readonly Hazard[] = NONE;
  for (const probe of probes) {
    for (const hazard of probe(after)) {
      const isSame = ({ kind, subject }: Hazard): boolean => kind === hazard.kind && subject === hazard.subject;
      if (!hazards.some(isSame) && !(before && probe(before).some(isSame))) hazards = [...hazards, hazard];
    }
  }
  return hazards;
}

/** The other field of a struct whose name differs from this one's only by case. */
export function clashOf(parent: Mapped | undefined, slot: Slot): string | undefined {
  if (parent?.kind !== 'struct' || parent.kinds === ARRAY) return undefined;
  let clashes = clashesByStruct.get(parent);
  if (!clashes) {
    clashes = new Map();
    const seen = new Map<string, Field>();
    for (const field of parent.fields()) {
      const other = seen.get(field.name.toLowerCase());
      if (other) clashes.set(field, other.name).set(other, field.name);
      else seen.set(field.name.toLowerCase(), field);
    }
    clashesByStruct.set(parent, clashes);
  }
  return clashes.get(slot);
}

function duplicateColumn({ parent, slot }: Site): readonly Hazard[] {
  const subject = clashOf(parent, slot);
  return subject === undefined ? NONE : [{ kind: 'duplicate-column', subject, node: slot.node }];
}

function integerOverflow({ type }: Site): readonly Hazard[] {
  if (type.kind !== 'atom' || !type.bounds) return NONE;
  const { upper, lower } = type.bounds;
  const bound = [upper, lower].find((candidate) => candidate && !fitsRange(candidate, INTEGER_RANGES.long));
  return bound ? [{ kind: 'integer-overflow', subject: '', node: bound.keyword }] : NONE;
}

function unreadableTuple({ type, slot }: Site): readonly Hazard[] {
  if (type.kind !== 'struct' || type.kinds !== ARRAY) return NONE;
  return [{ kind: 'tuple-unreadable', subject: '', node: type.origin.find(({ key }) => key !== 'type') ?? slot.node }];
}

function unresolvedRefs({ slot }: Site): readonly Hazard[] {
  if (slot.unresolved.length === 0) return NONE;
  return slot.unresolved.map((node) => ({
    kind: 'ref-unresolved',
    subject: String(node.value).replace(/#$/, ''),
    node,
  }));
}
