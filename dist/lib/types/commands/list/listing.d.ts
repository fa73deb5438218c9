import type { PassedOver, Survey } from './survey.js';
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
    /** What `tables` calls its table. Absent only in a listing that release 0.1 wrote. */
    readonly table?: string | null;
    /** Why it counts as a schema. */
    readonly reason: string;
    readonly blindSpots: readonly BlindSpot[];
}
export interface Listing {
    readonly version: 1;
    readonly schemas: readonly ListedSchema[];
    readonly passedOver: readonly PassedOver[];
    readonly notices?: readonly string[];
}
export declare function buildListing({ schemas, passedOver, tables, scope, notices }: Survey): Listing;
