import { isObject } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { NONE, uniqueBy } from '../support/collections.js';
import { DriftError, formatPlace } from '../support/errors.js';
import { code } from '../support/wording.js';
import { type Facts, type Gap, keywords } from './facts/facts.js';
import { branchesOf } from './facts/term.js';
import type { Context, MappedSchema } from './graph.js';
import { propertiesOf } from './objects.js';

/** A gap, and the last `$ref` of the schema's own file on the way to it. */
export interface ReachedGap extends Gap {
  readonly via: SchemaNode | undefined;
}

const HOLDS_SCHEMAS = [
  'items',
  'prefixItems',
  'additionalItems',
  'unevaluatedItems',
  'additionalProperties',
  'unevaluatedProperties',
  'contains',
  'contentSchema',
];

/** Every gap that a schema reaches, also inside its fallbacks. It reads each subschema once, and maps none. */
export function gapsBelow(root: SchemaNode, context: Context): ReachedGap[] {
  const gaps: ReachedGap[] = [];
  const reached = new Map<SchemaNode, SchemaNode | undefined>([[root, undefined]]);
  const opened = new Set<SchemaNode>();
  for (const [schema, above] of reached) {
    const facts = context.factsOf(schema);
    const via = facts.refs.findLast(({ ref }) => ref.file === root.file)?.ref ?? above;
    for (const gap of facts.gaps) if (gap.flaw || !facts.pin) gaps.push({ ...gap, via });
    for (const branch of facts.pin ? NONE : [facts, ...branchesOf({ facts, extras: NONE })]) {
      const parts = branch.parts.filter((part) => !opened.has(part));
      for (const part of parts) opened.add(part);
      for (const child of childrenOf({ ...branch, parts }, context)) if (!reached.has(child)) reached.set(child, via);
    }
  }
  return uniqueBy(gaps, ({ node }) => node);
}

function childrenOf(facts: Facts, context: Context): SchemaNode[] {
  return [
    ...[...propertiesOf(facts, context).values()].flat(),
    ...keywords(facts, 'patternProperties').flatMap((patterns) => patterns.members()),
    ...keywords(facts, ...HOLDS_SCHEMAS).flatMap((keyword) => {
      if (keyword.key.endsWith('Properties')) return isObject(keyword.value) ? [keyword] : NONE;
      return Array.isArray(keyword.value) ? keyword.items() : [keyword];
    }),
  ];
}

/** The error of a flaw, told at the `$ref` that leads to it. The file that it stands in may be fine in itself. */
export function errorThrough(ref: SchemaNode, error: DriftError): DriftError {
  return ref.error(`${code(`$ref: ${ref.text}`)} leads to ${formatPlace(error)}: ${error.message}`);
}

/** For a schema that is to be printed, where no place may stay unknown for a flaw. */
export function refuseFlaws(schema: MappedSchema): void {
  const { flaw, via } = schema.gaps().find((gap) => gap.flaw) ?? {};
  const error = flaw?.();
  if (error instanceof DriftError) throw via && error.file !== via.file ? errorThrough(via, error) : error;
}
