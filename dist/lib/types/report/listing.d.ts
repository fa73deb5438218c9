import type { Inventory, PassedOver } from '../pairing/inventory.js';
export type { PassedOver };
/** Something in a schema that a check cannot judge, or can judge only as JSON text. */
export interface BlindSpot {
    readonly kind: 'ref-unresolved' | 'no-columns' | 'flaw' | 'unmappable';
    readonly file: string;
    readonly line: number;
    readonly message: string;
}
export interface ListedSchema {
    readonly file: string;
    /** For one of several schemas in a file. */
    readonly pointer?: string;
    readonly name?: string;
    /** Why it counts as a schema. */
    readonly reason: string;
    readonly blindSpots: readonly BlindSpot[];
}
export interface Listing {
    readonly version: 1;
    readonly schemas: readonly ListedSchema[];
    readonly passedOver: readonly PassedOver[];
}
export declare function listingOf({ schemas, passedOver }: Inventory): Listing;
