import { type Table } from './table.js';
export declare const DELTA: Table;
export declare const DELTA_WIDENING: Table;
