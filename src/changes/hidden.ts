import { getOrCreate } from '../collections.js';
import type { Mapped, Slot } from '../mapping/graph.js';
import { ARRAY, CONTAINER, isWithin, STRING } from '../mapping/kinds.js';
import type { HiddenChange, HiddenStep } from './change.js';

interface Child {
  readonly step: HiddenStep;
  readonly slot: Slot;
}

interface Pair {
  readonly before: Mapped;
  readonly after: Mapped;
  readonly parents: { readonly pair: Pair; readonly step: HiddenStep }[];
  /** The first step towards a change below this pair, and then either that change or the next pair. */
  lead?: { readonly step: HiddenStep; readonly next: Pair | Omit<HiddenChange, 'path'> };
}

/**
 * Compares the shapes that fallbacks hide, as `get_json_object` sees them: by key and JSON kind, not by Spark type.
 * Each pair of types is examined once, however many fallbacks lead to it.
 */
export class HiddenShapes {
  private readonly pairs = new Map<Mapped, Map<Mapped, Pair>>();

  /** A hidden field that was removed or retyped, if there is one. */
  firstChange(before: Mapped, after: Mapped): HiddenChange | undefined {
    const fresh: Pair[] = [];
    const root = this.pairOf(before, after, fresh);
    for (const pair of fresh) this.examine(pair, fresh);
    const leading = fresh.filter(({ lead }) => lead);
    for (const pair of leading) {
      for (const { pair: parent, step } of pair.parents) {
        if (parent.lead) continue;
        parent.lead = { step, next: pair };
        leading.push(parent);
      }
    }
    const path: HiddenStep[] = [];
    for (let lead = root.lead; lead; lead = lead.next.lead) {
      path.push(lead.step);
      if (!('parents' in lead.next)) return { path, ...lead.next };
    }
    return undefined;
  }

  private pairOf(before: Mapped, after: Mapped, fresh: Pair[]): Pair {
    return getOrCreate(
      getOrCreate(this.pairs, before, () => new Map()),
      after,
      () => {
        const pair: Pair = { before, after, parents: [] };
        fresh.push(pair);
        return pair;
      },
    );
  }

  private examine(pair: Pair, fresh: Pair[]): void {
    const partners = childrenOf(pair.after);
    for (const [key, { step, slot }] of childrenOf(pair.before)) {
      const partner = (partners.get(key) ?? partners.get(wildcardFor(step)))?.slot;
      const isChanged = partner
        ? isRetyped(slot.type, partner.type)
        : typeof step !== 'string' || slot.type.kind === 'struct';
      if (isChanged) {
        pair.lead = { step, next: { before: slot, after: partner } };
        return;
      }
      if (!partner || slot.type.kind === 'atom') continue;
      const child = this.pairOf(slot.type, partner.type, fresh);
      if (child.lead) pair.lead ??= { step, next: child };
      else child.parents.push({ pair, step });
    }
  }
}

function wildcardFor(step: HiddenStep): string {
  return JSON.stringify(typeof step === 'string' ? step : 'key' in step ? 'values' : 'items');
}

function isRetyped(before: Mapped, after: Mapped): boolean {
  return !isWithin(before.kinds, after.kinds) || (before.kinds === STRING && (after.kinds & CONTAINER) !== 0);
}

function childrenOf(type: Mapped): Map<string, Child> {
  const shapes = type.kind === 'fallback' ? type.hidden() : [type];
  return new Map(shapes.flatMap(directChildren).map((child) => [JSON.stringify(child.step), child]));
}

function directChildren(type: Mapped): Child[] {
  if (type.kind === 'array') return [{ step: 'items', slot: type.element() }];
  if (type.kind === 'map') return [{ step: 'values', slot: type.value() }];
  if (type.kind !== 'struct') return [];
  return type.fields().map((slot, index) => ({ step: type.kinds === ARRAY ? { index } : { key: slot.name }, slot }));
}
