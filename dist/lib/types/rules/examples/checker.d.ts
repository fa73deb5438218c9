import type { Json } from '../../documents/json.js';
import type { Resolver } from '../../documents/resolver.js';
import type { Slot } from '../../mapping/graph.js';
/** Asks ajv whether a column's schema accepts a value. */
export declare class ExampleChecker {
    private readonly validators;
    private readonly ajv;
    /** False also when the schema cannot be checked, so that no example goes unchecked. */
    accepts(slot: Slot, value: Json, resolver: Resolver): boolean;
    private compile;
    private readonly addFormats;
}
