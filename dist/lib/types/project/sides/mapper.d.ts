import type { SchemaNode } from '../../documents/node.js';
import { Resolver } from '../../documents/resolver.js';
import type { DocumentStore } from '../../documents/store.js';
import { Budget } from '../../mapping/facts/budget.js';
import type { MappedSchema } from '../../mapping/graph.js';
import type { MappingOptions, TypeRule } from '../../mapping/options.js';
/** Maps the schemas of one revision, with that revision's options. */
export declare class Mapper {
    readonly options: MappingOptions;
    readonly resolver: Resolver;
    readonly work: {
        steps: number;
    };
    constructor(store: DocumentStore, options: MappingOptions);
    /** Each call starts a graph of its own, which is worked out as far as it is read and is freed with its root. */
    map(node: SchemaNode, types?: readonly TypeRule[], sharedBudget?: Budget, options?: MappingOptions): MappedSchema;
}
