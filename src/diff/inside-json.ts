import type { JsonStep } from '../mapping/content.js';
import type { Dictionary, Struct } from '../mapping/graph.js';
import { getOrCreate, groupBy, NONE, present } from '../support/collections.js';
import type { Observation } from './change.js';
import type { ComparisonOptions } from './compare.js';
import type { UnknownFields } from './gaps.js';
import { compareJsonLevel, compareMembers, type JsonDifference, type JsonEdit, type JsonPair } from './json-level.js';
import { PairTable } from './pair-table.js';

// A definition can be reached by countless paths inside one column.
const MAX_PATHS = 10;

/** A hidden value, with what was seen one step below it. */
interface JsonPlace {
  readonly look: () => readonly JsonDifference[];
  differences: readonly JsonDifference[];
  readonly parents: JsonPlace[];
  leadsToChange: boolean;
  observations?: readonly Observation[];
}

interface JsonTrail {
  readonly place: JsonPlace;
  readonly above: JsonTrail | undefined;
  readonly path: readonly JsonStep[];
  readonly branches: readonly string[];
}

/** Finds every change in the JSON that Spark does not type. Each pair of types is examined once. */
export class JsonComparer {
  private readonly places = new PairTable<JsonPlace>();
  private readonly fresh: JsonPlace[] = [];

  constructor(private readonly comparison: ComparisonOptions) {}

  /** Inside a fallback, a variant or a string. */
  compareInside(value: JsonPair): readonly Observation[] {
    return this.observationsFrom(this.placeOf(value));
  }

  /** Under the keys of a struct that have no column. */
  compareOtherKeys(
    before: Struct | Dictionary | undefined,
    after: Struct | Dictionary,
    unknown: UnknownFields | undefined,
  ): readonly Observation[] {
    const [old, next] = [before?.others?.(), after.others?.() ?? NONE];
    if (!old?.length && next.length === 0) return NONE;
    return this.observationsFrom(this.newPlace(() => compareMembers(old, next, unknown, this.comparison)));
  }

  private placeOf(value: JsonPair): JsonPlace {
    const { before, after, unknown } = value;
    return this.places.get(before, after, unknown, () => this.newPlace(() => compareJsonLevel(value, this.comparison)));
  }

  private newPlace(look: JsonPlace['look']): JsonPlace {
    const place: JsonPlace = { look, differences: NONE, parents: [], leadsToChange: false };
    this.fresh.push(place);
    return place;
  }

  private observationsFrom(root: JsonPlace): readonly Observation[] {
    this.explore();
    root.observations ??= root.leadsToChange ? this.list(root) : NONE;
    return root.observations;
  }

  private explore(): void {
    for (const place of this.fresh) {
      place.differences = place.look();
      for (const difference of place.differences) {
        const child = 'below' in difference ? this.placeOf(difference.below) : undefined;
        child?.parents.push(place);
        place.leadsToChange ||= !child || child.leadsToChange;
      }
    }
    const leading = this.fresh.splice(0).filter(({ leadsToChange }) => leadsToChange);
    for (const { parents } of leading) {
      for (const parent of parents) {
        if (!parent.leadsToChange) leading.push(parent);
        parent.leadsToChange = true;
      }
    }
  }

  /** Shortest paths first, and never round a cycle. */
  private list(root: JsonPlace): Observation[] {
    const others = new Set<Observation>();
    const edits: (Pick<JsonTrail, 'path' | 'branches'> & { readonly edit: JsonEdit })[] = [];
    const entries = new Map<JsonPlace, { count: number }>();
    const trails: JsonTrail[] = [{ place: root, above: undefined, path: NONE, branches: NONE }];
    for (const trail of trails) {
      this.comparison.budget.spend((trail.place.differences.length * (1 + trail.path.length / 20)) / 10);
      for (const difference of trail.place.differences) {
        const place = 'below' in difference ? this.placeOf(difference.below) : undefined;
        if (place && (!place.leadsToChange || passes(trail, place))) continue;
        if (place && ++getOrCreate(entries, place, () => ({ count: 0 })).count > MAX_PATHS) continue;
        const [path, branches] = [
          present([...trail.path, difference.step]),
          present([...trail.branches, difference.branch]),
        ];
        if (place) trails.push({ place, above: trail, path, branches });
        else if ('edit' in difference) edits.push({ edit: difference.edit, path, branches });
        else if ('values' in difference) others.add({ ...difference.values, inside: path });
        else if ('observation' in difference) others.add(difference.observation);
      }
    }
    // What several branches inherit is one change, and belongs to none of them.
    const alike = groupBy(edits, ({ edit, path }) => `${edit.effect} ${edit.node.serial} ${JSON.stringify(path)}`);
    const changes = [...alike.values()].map((group): Observation => {
      const { edit, path, branches } = group[0] as (typeof edits)[number];
      const shared = branches.filter((name) => group.every((other) => other.branches.includes(name)));
      return { kind: 'fallback-shape-changed', hidden: { ...edit, path, branches: shared }, edit: edit.node };
    });
    return [...changes, ...others];
  }
}

function passes(trail: JsonTrail | undefined, place: JsonPlace): boolean {
  return trail !== undefined && (trail.place === place || passes(trail.above, place));
}
