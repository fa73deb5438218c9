import type { Json } from '../../documents/json.js';
/** A set of JSON value kinds, as bits. Null is tracked apart, because it decides nullability and not the type. */
export type Kinds = number;
export declare const BOOLEAN = 1;
export declare const INTEGER = 2;
export declare const FRACTION = 4;
export declare const STRING = 8;
export declare const ARRAY = 16;
export declare const OBJECT = 32;
export declare const NUMBER: number;
export declare const CONTAINER: number;
export declare const ANY: number;
export declare const KINDS_BY_TYPE_NAME: ReadonlyMap<string, Kinds>;
export declare function kindOf(value: Json): Kinds;
export declare function isWithin(kinds: Kinds, allowed: Kinds): boolean;
export declare function kindNames(kinds: Kinds): string[];
