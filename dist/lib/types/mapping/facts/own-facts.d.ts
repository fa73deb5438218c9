import type { Json } from '../../documents/json.js';
import { type JsonObject } from '../../documents/json.js';
import type { SchemaNode } from '../../documents/node.js';
import { type Facts, type Mutable } from './facts.js';
export declare const PIN_KEYWORD = "x-spark-type";
export declare const BEARS_ON_TYPE: ReadonlySet<string>;
/** What a schema's own keywords say, before any `$ref`, `allOf` or branch. */
export declare function ownFacts(node: SchemaNode, value: JsonObject): Mutable<Facts>;
export declare function noteFlaw(facts: Mutable<Facts>, node: SchemaNode, message: string): void;
/** Whether a key says anything of the values that are valid, or of their Spark type. */
export declare function constrainsValues(key: string): boolean;
/** `true`, `{}`, or a schema of annotations alone. */
export declare function spellsTrue(value: Json | undefined): boolean;
/** `false`, or the `not` of a schema that allows anything. */
export declare function spellsFalse(value: Json | undefined): boolean;
