import { type Json } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import type { Mapped, Slot } from './graph.js';
import type { MappingOptions } from './options.js';
/** Whether a schema's type follows from its own text, and mapping it cannot fail. */
export declare function isPlain(schema: Json | undefined, options: MappingOptions, depth?: number): boolean;
/** A field that one plain schema declares. Most are the same on both sides, and are never mapped. */
export declare class PlainField implements Slot {
    readonly node: SchemaNode;
    private readonly isRequired;
    private readonly map;
    private mapped;
    constructor(node: SchemaNode, isRequired: boolean, map: (name: string) => Slot | undefined);
    /** Under equal options, both then map to the same thing. */
    readsLike(other: Slot | undefined): boolean;
    get name(): string;
    get owners(): Slot['owners'];
    get type(): Mapped;
    get nullable(): boolean;
    get alternatives(): Slot['alternatives'];
    get nullOrigin(): Slot['nullOrigin'];
    get refs(): Slot['refs'];
    get unresolved(): Slot['unresolved'];
    get comment(): string | undefined;
    private get slot();
}
