import { type AtomicType } from '../../spark/types.js';
import { type Lacks, type Table } from './table.js';
export declare const REFUSED_IN_NAMES: RegExp;
export declare const DELTA_PROPERTIES: {
    readonly columnMapping: "'delta.columnMapping.mode' = 'name'";
    readonly typeWidening: "'delta.enableTypeWidening' = 'true'";
    readonly timestampNtz: "'delta.feature.timestampNtz' = 'supported'";
    readonly variant: "'delta.feature.variantType' = 'supported'";
};
export declare function widens(from: AtomicType, to: AtomicType): boolean;
export declare const deltaLacks: Lacks;
export declare const DELTA: Table;
export declare const DELTA_WIDENING: Table;
