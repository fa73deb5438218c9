import type { Mapped } from '../../mapping/graph.js';
/** What Spark's JSON reader makes of a value that it does not keep as it was. */
export type Reading = {
    readonly effect: 'null' | 'text';
} | {
    readonly effect: 'wrapped' | 'rounded' | 'truncated' | 'midnight' | 'epoch';
    readonly shown: string;
};
/** Undefined when the value survives, or when its fate is not certain. */
export declare function readAs(text: string, type: Mapped): Reading | undefined;
