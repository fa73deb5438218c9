import { type JsonObject } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { type Facts, type Mutable } from './facts.js';
export declare const PIN_KEYWORD = "x-spark-type";
export declare const BEARS_ON_TYPE: ReadonlySet<string>;
/** What a schema's own keywords say, before any `$ref`, `allOf` or branch. */
export declare function ownFacts(node: SchemaNode, value: JsonObject): Mutable<Facts>;
export declare function noteFlaw(facts: Mutable<Facts>, node: SchemaNode, message: string): void;
