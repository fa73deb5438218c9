import type { SchemaNode } from '../documents/node.js';
import type { Mapped, Slot } from './graph.js';
/** A slot whose type is mapped when it is first read, which for a column that has not changed is never. */
export declare class LazySlot implements Slot {
    private readonly map;
    readonly node: SchemaNode;
    readonly owners: Slot['owners'];
    readonly alternatives: Slot['alternatives'];
    name: string;
    key: string | undefined;
    nullable: boolean;
    isRequired: boolean;
    nullOrigin: Slot['nullOrigin'];
    refs: Slot['refs'];
    gaps: Slot['gaps'];
    comment: string | undefined;
    private mapped;
    constructor(map: () => Mapped, node: SchemaNode, owners: Slot['owners'], alternatives: Slot['alternatives']);
    get type(): Mapped;
    withType(type: Mapped): this;
}
