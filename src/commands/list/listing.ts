import { newConflict } from '../../documents/node.js';
import type { SchemaEvidence } from '../../documents/recognize.js';
import { recognizeSchema } from '../../documents/recognize.js';
import { FALLBACK_REASONS } from '../../mapping/graph.js';
import type { Scope } from '../../project/inventory/inventory.js';
import type { Schema } from '../../project/inventory/schema.js';
import { mapProjectSchema, placeOf } from '../../project/inventory/schema.js';
import { attempt, DriftError, type Place } from '../../support/errors.js';
import { code } from '../../support/wording.js';
import type { PassedOver, Survey } from './survey.js';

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
  /** What `tables` calls its table. Absent only in a listing that release 0.1 wrote. */
  readonly table?: string | null;
  /** Why it counts as a schema. */
  readonly reason: string;
  readonly blindSpots: readonly BlindSpot[];
}

export interface Listing {
  readonly version: 1;
  readonly schemas: readonly ListedSchema[];
  readonly passedOver: readonly PassedOver[];
  readonly notices?: readonly string[];
}

const REASONS: Readonly<Record<SchemaEvidence, string>> = {
  name: 'a file with `.schema.` in its name',
  $schema: 'a file whose `$schema` is a JSON Schema draft',
  content: 'a file whose content is plainly a schema',
};
const NAMED = 'a file named in `schemas` or on the command line';

export function buildListing({ schemas, passedOver, tables, scope, notices }: Survey): Listing {
  const listed = schemas.map((schema) => {
    const place = placeOf(schema, schema.file);
    const reason = reasonFor(schema, scope);
    const spots = attempt(() => findBlindSpots(schema));
    if (!schema.pointer) schema.side.store.close(schema.file);
    const blindSpots =
      spots instanceof DriftError ? [spot('unmappable', spots, `It cannot be mapped: ${spots.message}.`)] : spots;
    return { ...place, table: tables.nameOf(placeOf(schema)), reason, blindSpots };
  });
  return { version: 1, schemas: listed, passedOver, notices };
}

function reasonFor({ side, file, path, pointer, isSelected }: Schema, scope: Scope): string {
  if (pointer) return (isSelected ? undefined : side.containerOf(file)?.description) ?? NAMED;
  return scope.isNamed(path) ? NAMED : REASONS[recognizeSchema(side.store, file) ?? 'content'];
}

function spot(kind: BlindSpot['kind'], { file = '', line = 1 }: Place, message: string): BlindSpot {
  return { kind, file, line, message };
}

function findBlindSpots(schema: Schema): BlindSpot[] {
  const { node, root, gaps } = mapProjectSchema(schema);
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
