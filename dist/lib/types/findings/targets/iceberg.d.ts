import { type AtomicType } from '../../spark/types.js';
import { type Lacks, type Table } from './table.js';
export declare function promotes(from: AtomicType, to: AtomicType): boolean;
export declare const icebergLacks: Lacks;
export declare const ICEBERG: Table;
