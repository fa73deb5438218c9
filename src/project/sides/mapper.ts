import { isObject } from '../../documents/json.js';
import type { SchemaNode } from '../../documents/node.js';
import { Resolver } from '../../documents/resolver.js';
import type { DocumentStore } from '../../documents/store.js';
import { json2sparkRoot } from '../../mapping/converters/json2spark.js';
import { SnowplowMapping } from '../../mapping/converters/snowplow.js';
import { Budget } from '../../mapping/facts/budget.js';
import { FactFinder } from '../../mapping/facts/fact-finder.js';
import { gapsBelow } from '../../mapping/gaps.js';
import type { MappedSchema, Slot } from '../../mapping/graph.js';
import { withLoaderColumns } from '../../mapping/loader-columns.js';
import type { MappingOptions, TypeRule } from '../../mapping/options.js';
import { StandardMapping } from '../../mapping/standard.js';
import { keywordsUsedBy, typeRulesOf } from '../../mapping/type-rules.js';
import { lazy, NONE } from '../../support/collections.js';

/** Maps the schemas of one revision, with that revision's options. */
export class Mapper {
  readonly resolver: Resolver;
  readonly work = { steps: 0 };

  constructor(
    store: DocumentStore,
    readonly options: MappingOptions,
  ) {
    this.resolver = new Resolver(store, options.refs);
  }

  /** Each call starts a graph of its own, which is worked out as far as it is read and is freed with its root. */
  map(
    node: SchemaNode,
    types: readonly TypeRule[] = NONE,
    sharedBudget?: Budget,
    options = this.options,
  ): MappedSchema {
    if (!isObject(node.value) && typeof node.value !== 'boolean') {
      throw node.error(node.value === null ? 'the file holds no schema' : 'a schema must be an object, true or false');
    }
    const budget = sharedBudget ?? new Budget(node, this.work);
    const finder = new FactFinder(this.resolver, typeRulesOf(options, types).flatMap(keywordsUsedBy), budget);
    const standard = new StandardMapping(finder, options, types, budget);
    const mimicked = mimickedRoot(node, standard);
    const gaps = lazy(() => (mimicked ? NONE : gapsBelow(node, standard)));
    return { node, root: withLoaderColumns(mimicked ?? standard.root(node), options), budget, gaps };
  }
}

function mimickedRoot(node: SchemaNode, standard: StandardMapping): Slot | undefined {
  const { mapping } = standard.options;
  if (mapping === 'snowplow') return new SnowplowMapping(standard).root(node);
  return mapping === 'json2spark' ? json2sparkRoot(node) : undefined;
}
