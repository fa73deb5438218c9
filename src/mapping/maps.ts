import { isObject } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { append, lazy, NONE, present, unique } from '../support/collections.js';
import type { JsonMember } from './content.js';
import { type Facts, gather, keywords, otherProperties } from './facts/facts.js';
import { OBJECT } from './facts/kinds.js';
import { branchesOf, type Declaration, type Term } from './facts/term.js';
import type { Context, Dictionary } from './graph.js';

/** The map of objects that describe their values. Undefined when one of them does not. */
export function dictionaryOf(terms: readonly Term[], context: Context): Dictionary | undefined {
  const values = terms.map((term) => {
    const extras = branchesOf(term).flatMap((branch) => [...valueSchemas(branch, context).values()]);
    return [...valueSchemas(term.facts, context).values()].map((all) => ({ all, extras }));
  });
  if (values.some((declarations) => declarations.length === 0)) return undefined;
  const describing = gather(terms, ({ facts }) => describingValues(facts));
  const inBranches = terms.flatMap(branchesOf).flatMap(describingValues);
  const sources = unique([...describing, ...inBranches].map(({ parent }) => parent as SchemaNode));
  return {
    kind: 'map',
    kinds: OBJECT,
    key: { kind: 'string' },
    origin: [...gather(terms, ({ facts }) => keywords(facts, 'type')), ...describing],
    sources,
    ...(values.flat().length > 1 && { others: lazy(() => otherValuesOf(terms, context)) }),
    value: lazy(() => context.slot(values.flat(), sources, 'fallback') ?? context.anySlot(describing[0] as SchemaNode)),
  };
}

/** The values of the keys that `properties` does not name: one member for each pattern, and one for the rest. */
export function otherValuesOf(terms: readonly Term[], context: Context): JsonMember[] {
  const byPattern = new Map<string | undefined, Declaration[]>();
  for (const term of terms) {
    for (const facts of [term.facts, ...branchesOf(term)])
      for (const [pattern, all] of valueSchemas(facts, context)) append(byPattern, pattern, { all });
  }
  return present(
    [...byPattern].map(([pattern, declarations]) => {
      const slot = context.slot(declarations, NONE);
      return slot && { step: pattern === undefined ? 'values' : { pattern }, slot };
    }),
  );
}

/** The schemas of each pattern of `patternProperties`, and under no pattern those of `additionalProperties`. */
function valueSchemas(facts: Facts, context: Context): Map<string | undefined, SchemaNode[]> {
  const byPattern = new Map<string | undefined, SchemaNode[]>();
  for (const keyword of keywords(facts, 'patternProperties')) {
    for (const node of keyword.members()) append(byPattern, node.key, node);
  }
  for (const node of otherProperties(facts)) {
    if (node.value === false || (isObject(node.value) && !context.finder.isTrue(node)))
      append(byPattern, undefined, node);
  }
  for (const [pattern, all] of byPattern)
    if (all.some((node) => context.factsOf(node).never)) byPattern.delete(pattern);
  return byPattern;
}

function describingValues(facts: Facts): SchemaNode[] {
  return [...otherProperties(facts), ...keywords(facts, 'patternProperties')];
}
