import type { SchemaNode } from '../documents/node.js';
import { type Facts } from './facts/facts.js';
import { type Term } from './facts/term.js';
import type { Context, Struct } from './graph.js';
/** The schemas of each name. The parent of one is the `properties` that declares it. */
type Properties = Map<string, SchemaNode[]>;
/** The struct of an object, or of several merged. Undefined when they declare no property. */
export declare function structOf(terms: readonly Term[], context: Context, allowEmpty?: boolean): Struct | undefined;
export declare function propertiesOf(facts: Facts, context: Context): Properties;
/** For an object that declares no property: whether it requires one all the same, and allows none. */
export declare function requiresForbiddenKey(facts: Facts): boolean;
export {};
