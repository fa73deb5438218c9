import type { SchemaNode } from '../documents/node.js';
import type { Mapped, Slot } from './graph.js';
import type { MappingOptions } from './options.js';
/** What it takes reading the schemas of a place to know. */
export interface SlotDetails extends Pick<Slot, 'node' | 'nullable' | 'isDeclaredNullable' | 'nullOrigin' | 'refs' | 'gaps' | 'comment'> {
    typeUnder(options?: Partial<MappingOptions>): Mapped;
}
/** A slot whose schemas are read, and whose type is mapped, on first use. For a column that has not changed, that is never. */
export declare class LazySlot implements Slot {
    private readonly read;
    readonly owners: Slot['owners'];
    readonly alternatives: Slot['alternatives'];
    name: string;
    key: string | undefined;
    isRequired: boolean;
    private isOptional;
    private requirement;
    private known;
    private mapped;
    constructor(read: () => SlotDetails, owners: Slot['owners'], alternatives: Slot['alternatives']);
    /** `requirement` holds the keywords that make each object have the field. Without it, the field is nullable. */
    asField(name: string, requirement?: readonly SchemaNode[]): this;
    get type(): Mapped;
    typeUnder(options: Partial<MappingOptions>): Mapped;
    get nullable(): boolean;
    get isDeclaredNullable(): boolean | undefined;
    get nullOrigin(): Slot['nullOrigin'];
    get node(): SchemaNode;
    get refs(): Slot['refs'];
    get gaps(): Slot['gaps'];
    get comment(): string | undefined;
    private get traits();
}
