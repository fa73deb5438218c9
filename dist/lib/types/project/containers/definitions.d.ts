import type { SchemaNode } from '../../documents/node.js';
import type { Resolver } from '../../documents/resolver.js';
import { type Container, type Part } from './container.js';
/** Whether a schema says anything of its own value. */
export declare function describesValue({ value }: SchemaNode): boolean;
/** What a schema takes columns from. A `$ref` in one of its own definitions, or in a test such as `not`, gives it none. */
export declare function targetsUsedBy(schema: SchemaNode, resolver: Resolver, skipped?: string[]): SchemaNode[];
/** An object, or a union or an array that leads to one. A scalar is no event. */
export declare function holdsObject(definition: SchemaNode, resolver: Resolver): boolean;
/** A file that is one schema, read as if it were a bundle, to be compared with one. */
export declare function asDefinitions(root: SchemaNode, resolver: Resolver): Part[];
/** What pydantic's `models_json_schema` and ts-json-schema-generator write for several types. */
export declare const DEFINITIONS: Container;
/** The subclasses of its own file that a `discriminator.mapping` leads to, as NJsonSchema writes inheritance. */
export declare function subclassesIn(root: SchemaNode, resolver: Resolver): Part[];
