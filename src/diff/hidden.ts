import type { JsonStep } from '../mapping/content.js';
import type { Dictionary, Struct } from '../mapping/graph.js';
import { getOrCreate, groupBy, NONE, present } from '../support/collections.js';
import type { Observation } from './change.js';
import type { Comparison } from './comparison.js';
import { type HiddenEdit, type HiddenValue, type Sighting, sightingsAmong, sightingsIn } from './hidden-step.js';
import { PairTable } from './pair-table.js';
import type { Veil } from './unknown.js';

// A definition can be reached by countless paths inside one column.
const MAX_PATHS = 10;

/** A hidden value, with what was seen one step below it. */
interface Place {
  readonly look: () => readonly Sighting[];
  sightings: readonly Sighting[];
  readonly parents: Place[];
  leadsToNews: boolean;
  observations?: readonly Observation[];
}

interface Trail {
  readonly place: Place;
  readonly above: Trail | undefined;
  readonly path: readonly JsonStep[];
  readonly branches: readonly string[];
}

/** Finds every change in the JSON that Spark does not type. Each pair of types is examined once. */
export class HiddenChanges {
  private readonly places = new PairTable<Place>();
  private readonly fresh: Place[] = [];

  constructor(private readonly comparison: Comparison) {}

  /** Inside a fallback, a variant or a string. */
  inside(value: HiddenValue): readonly Observation[] {
    return this.observationsFrom(this.placeOf(value));
  }

  /** Under the keys of a struct that have no column. */
  besideFields(
    before: Struct | Dictionary | undefined,
    after: Struct | Dictionary,
    veil: Veil | undefined,
  ): readonly Observation[] {
    const [old, next] = [before?.others?.(), after.others?.() ?? NONE];
    if (!old?.length && next.length === 0) return NONE;
    return this.observationsFrom(this.newPlace(() => sightingsAmong(old, next, veil, this.comparison)));
  }

  private placeOf(value: HiddenValue): Place {
    const { before, after, veil } = value;
    return this.places.get(before, after, veil, () => this.newPlace(() => sightingsIn(value, this.comparison)));
  }

  private newPlace(look: Place['look']): Place {
    const place: Place = { look, sightings: NONE, parents: [], leadsToNews: false };
    this.fresh.push(place);
    return place;
  }

  private observationsFrom(root: Place): readonly Observation[] {
    this.explore();
    root.observations ??= root.leadsToNews ? this.list(root) : NONE;
    return root.observations;
  }

  private explore(): void {
    for (const place of this.fresh) {
      place.sightings = place.look();
      for (const sighting of place.sightings) {
        const child = 'below' in sighting ? this.placeOf(sighting.below) : undefined;
        child?.parents.push(place);
        place.leadsToNews ||= !child || child.leadsToNews;
      }
    }
    const leading = this.fresh.splice(0).filter(({ leadsToNews }) => leadsToNews);
    for (const { parents } of leading) {
      for (const parent of parents) {
        if (!parent.leadsToNews) leading.push(parent);
        parent.leadsToNews = true;
      }
    }
  }

  /** Shortest paths first, and never round a cycle. */
  private list(root: Place): Observation[] {
    const gaps = new Set<Observation>();
    const edits: (Pick<Trail, 'path' | 'branches'> & { readonly edit: HiddenEdit })[] = [];
    const entries = new Map<Place, { count: number }>();
    const trails: Trail[] = [{ place: root, above: undefined, path: NONE, branches: NONE }];
    for (const trail of trails) {
      this.comparison.budget.spend((trail.place.sightings.length * (1 + trail.path.length / 20)) / 10);
      for (const sighting of trail.place.sightings) {
        const place = 'below' in sighting ? this.placeOf(sighting.below) : undefined;
        if (place && (!place.leadsToNews || passes(trail, place))) continue;
        if (place && ++getOrCreate(entries, place, () => ({ count: 0 })).count > MAX_PATHS) continue;
        const [path, branches] = [
          present([...trail.path, sighting.step]),
          present([...trail.branches, sighting.branch]),
        ];
        if (place) trails.push({ place, above: trail, path, branches });
        else if ('edit' in sighting) edits.push({ edit: sighting.edit, path, branches });
        else if ('observation' in sighting) gaps.add(sighting.observation);
      }
    }
    // What several branches inherit is one change, and belongs to none of them.
    const alike = groupBy(edits, ({ edit, path }) => `${edit.effect} ${edit.node.serial} ${JSON.stringify(path)}`);
    const changes = [...alike.values()].map((group): Observation => {
      const { edit, path, branches } = group[0] as (typeof edits)[number];
      const shared = branches.filter((name) => group.every((other) => other.branches.includes(name)));
      return { kind: 'fallback-shape-changed', hidden: { ...edit, path, branches: shared }, edit: edit.node };
    });
    return [...changes, ...gaps];
  }
}

function passes(trail: Trail | undefined, place: Place): boolean {
  return trail !== undefined && (trail.place === place || passes(trail.above, place));
}
