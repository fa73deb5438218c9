import { type AtomicType } from '../../mapping/spark/types.js';
export interface AtomConversion {
    readonly sql: string;
    /** Whether the new type holds a value that is not NULL. Absent when it holds all. A NULL here means no. */
    readonly fits?: string;
    /** The opposite, where that has a plainer spelling. */
    readonly misfits?: string;
}
/** For a column whose type cannot hold any of the old values. */
export declare const NOTHING_FITS: AtomConversion;
/** True for a stored value that a conversion would lose. Undefined when it loses none. */
export declare function misfitCondition(value: string, { fits, misfits }: AtomConversion): string | undefined;
export declare function convertAtom(value: string, from: AtomicType, to: AtomicType): AtomConversion;
export declare function holdsAll(from: AtomicType, to: AtomicType): boolean;
/** Whatever is rounded, or becomes Infinity or 0, has other significant digits than its text. */
export declare function hasSameDigits(number: string, text: string): string;
