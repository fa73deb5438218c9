import { type AtomicType } from '../spark/types.js';
export interface AtomConversion {
    readonly sql: string;
    /** Whether the new type holds a value that is not NULL. Absent when it holds all. A NULL here means no. */
    readonly fits?: string;
}
/** For a column whose type cannot hold any of the old values. */
export declare const NOTHING_FITS: AtomConversion;
export declare function convertAtom(value: string, from: AtomicType, to: AtomicType): AtomConversion;
