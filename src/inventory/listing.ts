import { newConflict } from '../documents/conflicts.js';
import { attempt, DriftError, type Place } from '../errors.js';
import { FALLBACK_REASONS } from '../mapping/graph.js';
import { code } from '../wording.js';
import type { FoundSchema, Inventory, PassedOver } from './inventory.js';

export type { PassedOver };

/** Something in a schema that a check cannot judge, or can judge only as JSON text. */
export interface BlindSpot {
  readonly kind: 'ref-unresolved' | 'no-columns' | 'flaw' | 'unmappable';
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

export interface ListedSchema {
  readonly file: string;
  /** For one of several schemas in a file. */
  readonly pointer?: string;
  readonly name?: string;
  /** Why it counts as a schema. */
  readonly reason: string;
  readonly blindSpots: readonly BlindSpot[];
}

export interface Listing {
  readonly version: 1;
  readonly schemas: readonly ListedSchema[];
  readonly passedOver: readonly PassedOver[];
}

export function listingOf({ schemas, passedOver }: Inventory): Listing {
  const listed = schemas.map((schema) => {
    const { file, part, reason } = schema;
    const spots = attempt(() => blindSpotsOf(schema));
    if (!part) schema.side.store.close(file);
    const blindSpots =
      spots instanceof DriftError ? [spot('unmappable', spots, `It cannot be mapped: ${spots.message}.`)] : spots;
    return { file, ...(part && { pointer: part.pointer, name: part.name }), reason, blindSpots };
  });
  return { version: 1, schemas: listed, passedOver };
}

function spot(kind: BlindSpot['kind'], { file = '', line = 1 }: Place, message: string): BlindSpot {
  return { kind, file, line, message };
}

function blindSpotsOf(found: FoundSchema): BlindSpot[] {
  const { node, root, gaps } = found.side.map(found);
  const spots = gaps().map(({ node: place, flaw }) => {
    const error = flaw?.();
    if (error) return spot('flaw', error, `The type here is unknown: ${error.message}.`);
    return spot(
      'ref-unresolved',
      place,
      `${code(`$ref: ${place.text}`)} does not resolve, so what lies behind it is unknown.`,
    );
  });
  const conflict = newConflict(node.document);
  if (conflict) spots.push(spot('flaw', conflict, `The last value counts: ${conflict.message}.`));
  if (root.type.kind !== 'fallback') return spots;
  return [
    spot('no-columns', node, `Its root has no columns, because ${FALLBACK_REASONS[root.type.reason]}.`),
    ...spots,
  ];
}
