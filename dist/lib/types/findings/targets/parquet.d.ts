import { type Lacks, type Table } from './table.js';
export declare const parquetLacks: Lacks;
export declare const PARQUET: Table;
